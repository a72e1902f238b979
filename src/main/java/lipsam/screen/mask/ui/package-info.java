/** The Mask screen. */
@NullMarked
package lipsam.screen.mask.ui;

import org.jspecify.annotations.NullMarked;
