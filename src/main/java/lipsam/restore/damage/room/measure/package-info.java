/** Measuring a room's impulse response with a sweep. */
@NullMarked
package lipsam.restore.damage.room.measure;

import org.jspecify.annotations.NullMarked;
