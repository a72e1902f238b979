/** Clicks: a millisecond or two of samples that do not belong to the sound. */
@NullMarked
package lipsam.restore.damage.clicks;

import org.jspecify.annotations.NullMarked;
