/** The paper's theory: typed formulas, the modifiers made from them, and their Lipschitz bounds. */
@NullMarked
package lipsam.lipschitz;

import org.jspecify.annotations.NullMarked;
