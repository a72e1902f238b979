/** Stretches of samples that were lost. */
@NullMarked
package lipsam.restore.damage.gaps;

import org.jspecify.annotations.NullMarked;
