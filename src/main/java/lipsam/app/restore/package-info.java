/** The Restore screen. */
@NullMarked
package lipsam.app.restore;

import org.jspecify.annotations.NullMarked;
