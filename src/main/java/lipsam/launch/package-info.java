/** Starting Java with the right options, and choosing between the window and the commands. */
@NullMarked
package lipsam.launch;

import org.jspecify.annotations.NullMarked;
