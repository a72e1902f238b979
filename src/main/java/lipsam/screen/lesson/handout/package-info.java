/** A lesson as one web page that needs no other file. */
@NullMarked
package lipsam.screen.lesson.handout;

import org.jspecify.annotations.NullMarked;
