/** The Train screen: its settings and figures. */
@NullMarked
package lipsam.screen.train;

import org.jspecify.annotations.NullMarked;
