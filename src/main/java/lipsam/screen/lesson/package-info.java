/** Guided lessons: their file format, and the live numbers that their text and challenges use. */
@NullMarked
package lipsam.screen.lesson;

import org.jspecify.annotations.NullMarked;
