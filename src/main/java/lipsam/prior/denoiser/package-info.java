/** Denoisers as the solvers see them, made from a model or from a caller's function. */
@NullMarked
package lipsam.prior.denoiser;

import org.jspecify.annotations.NullMarked;
