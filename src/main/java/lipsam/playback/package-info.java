/** Listening to several versions of one signal. */
@NullMarked
package lipsam.playback;

import org.jspecify.annotations.NullMarked;
