/** The Restore screen: its settings, its runs and its figures. */
@NullMarked
package lipsam.screen.restore;

import org.jspecify.annotations.NullMarked;
