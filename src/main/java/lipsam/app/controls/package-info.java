/** Controls and views that every screen is built from. */
@NullMarked
package lipsam.app.controls;

import org.jspecify.annotations.NullMarked;
