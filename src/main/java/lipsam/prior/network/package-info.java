/** Convolutional networks like the paper's, of any depth and width: weights, the AOL rescaling, and inference. */
@NullMarked
package lipsam.prior.network;

import org.jspecify.annotations.NullMarked;
