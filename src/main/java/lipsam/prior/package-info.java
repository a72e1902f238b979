/** What clean sound looks like: the networks, the denoisers built on them, and the energies of the descent solver. */
@NullMarked
package lipsam.prior;

import org.jspecify.annotations.NullMarked;
