/** Reads the files that settings name, and hands their sound to the engine. */
@NullMarked
package lipsam.scene;

import org.jspecify.annotations.NullMarked;
