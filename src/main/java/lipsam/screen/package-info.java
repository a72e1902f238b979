/** What all screens have in common. Each screen has a folder, whose ui package alone uses JavaFX. */
@NullMarked
package lipsam.screen;

import org.jspecify.annotations.NullMarked;
