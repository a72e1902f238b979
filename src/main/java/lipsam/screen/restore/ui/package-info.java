/** The Restore screen. */
@NullMarked
package lipsam.screen.restore.ui;

import org.jspecify.annotations.NullMarked;
