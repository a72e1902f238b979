/** The Compare screen. */
@NullMarked
package lipsam.screen.compare.ui;

import org.jspecify.annotations.NullMarked;
