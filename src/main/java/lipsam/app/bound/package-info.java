/** The Bound screen. */
@NullMarked
package lipsam.app.bound;

import org.jspecify.annotations.NullMarked;
