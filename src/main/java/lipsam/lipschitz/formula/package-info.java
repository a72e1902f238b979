/** Typed formulas: their values, exact derivatives, and rigorous enclosures over intervals and towards infinity. */
@NullMarked
package lipsam.lipschitz.formula;

import org.jspecify.annotations.NullMarked;
