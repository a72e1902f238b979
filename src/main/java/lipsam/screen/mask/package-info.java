/** The Mask screen: its settings, study and figures. */
@NullMarked
package lipsam.screen.mask;

import org.jspecify.annotations.NullMarked;
