/** The recovery problem, the solvers, and the guarantee that each derives from its parameters. */
@NullMarked
package lipsam.recovery;

import org.jspecify.annotations.NullMarked;
