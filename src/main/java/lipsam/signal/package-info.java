/** Audio at any rate, and what is done to it in any field: transforms, resampling, measures and conjugate gradients. */
@NullMarked
package lipsam.signal;

import org.jspecify.annotations.NullMarked;
