/** Training the paper's denoisers and fitting the energy prior, with gradients derived by hand. */
@NullMarked
package lipsam.training;

import org.jspecify.annotations.NullMarked;
