/** One restoration, from audio to audio: a scene, a method, and the run that they make. */
@NullMarked
package lipsam.restore;

import org.jspecify.annotations.NullMarked;
