/** The panel of guided lessons. */
@NullMarked
package lipsam.app.lessons;

import org.jspecify.annotations.NullMarked;
