/** Reverberation by a known room, with noise: the paper's damage, and what real recordings of it need. */
@NullMarked
package lipsam.restore.damage.room;

import org.jspecify.annotations.NullMarked;
