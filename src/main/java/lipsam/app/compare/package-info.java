/** The Compare screen. */
@NullMarked
package lipsam.app.compare;

import org.jspecify.annotations.NullMarked;
