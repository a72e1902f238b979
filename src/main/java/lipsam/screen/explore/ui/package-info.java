/** The Explore screen's model, view and controller. */
@NullMarked
package lipsam.screen.explore.ui;

import org.jspecify.annotations.NullMarked;
