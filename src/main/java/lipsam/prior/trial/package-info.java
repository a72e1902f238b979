/** Searches a trained denoiser for the change that it magnifies most, and sets what it finds beside what is proven. */
@NullMarked
package lipsam.prior.trial;

import org.jspecify.annotations.NullMarked;
