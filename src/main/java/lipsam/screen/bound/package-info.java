/** The Bound screen: its settings, studies and figures. */
@NullMarked
package lipsam.screen.bound;

import org.jspecify.annotations.NullMarked;
