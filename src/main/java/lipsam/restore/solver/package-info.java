/** The solvers. Each owns its formula and guarantee, and knows a damage only as a data term. */
@NullMarked
package lipsam.restore.solver;

import org.jspecify.annotations.NullMarked;
