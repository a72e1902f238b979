/** Peaks that were cut off at a level. */
@NullMarked
package lipsam.restore.damage.clipping;

import org.jspecify.annotations.NullMarked;
