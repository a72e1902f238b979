/** The Continuity screen. */
@NullMarked
package lipsam.screen.continuity.ui;

import org.jspecify.annotations.NullMarked;
