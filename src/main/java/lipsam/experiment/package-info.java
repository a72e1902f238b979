/** The paper's experiment and the cost of the guarantee, as lists of runs that Restore can open. */
@NullMarked
package lipsam.experiment;

import org.jspecify.annotations.NullMarked;
