/** The Explore screen: its settings, surveys and figures. */
@NullMarked
package lipsam.screen.explore;

import org.jspecify.annotations.NullMarked;
