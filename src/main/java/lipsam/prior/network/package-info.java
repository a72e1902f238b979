/** The paper's five-layer network: its weights, the AOL rescaling, and inference in double precision. */
@NullMarked
package lipsam.prior.network;

import org.jspecify.annotations.NullMarked;
