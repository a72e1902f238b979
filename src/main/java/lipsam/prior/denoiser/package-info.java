/** Trained models, and the time-domain denoisers made from them, each with what is known of its Lipschitz constant. */
@NullMarked
package lipsam.prior.denoiser;

import org.jspecify.annotations.NullMarked;
