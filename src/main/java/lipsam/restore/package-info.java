/** The engine, from audio to audio: a scene, a solver and their run, and chains of those. It knows no file. */
@NullMarked
package lipsam.restore;

import org.jspecify.annotations.NullMarked;
