/** The Mask screen. */
@NullMarked
package lipsam.app.mask;

import org.jspecify.annotations.NullMarked;
