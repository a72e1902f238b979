/** The Compare screen: its settings, experiments and figures. */
@NullMarked
package lipsam.screen.compare;

import org.jspecify.annotations.NullMarked;
