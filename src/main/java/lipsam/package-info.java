/** The entry point, which chooses between the window and the commands. */
@NullMarked
package lipsam;

import org.jspecify.annotations.NullMarked;
