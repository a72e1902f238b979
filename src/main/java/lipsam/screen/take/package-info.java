/** Takes from the microphone and measured rooms, as files and figures. */
@NullMarked
package lipsam.screen.take;

import org.jspecify.annotations.NullMarked;
