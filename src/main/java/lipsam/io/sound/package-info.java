/** Listening to several versions of one signal, and recording. */
@NullMarked
package lipsam.io.sound;

import org.jspecify.annotations.NullMarked;
