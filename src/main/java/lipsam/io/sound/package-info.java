/** Listening to several versions of one signal. */
@NullMarked
package lipsam.io.sound;

import org.jspecify.annotations.NullMarked;
