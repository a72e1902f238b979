/** The panel of guided lessons. */
@NullMarked
package lipsam.screen.lesson.ui;

import org.jspecify.annotations.NullMarked;
