/** Mains hum: the harmonics of a frequency that drifts near 50 or 60 Hz. */
@NullMarked
package lipsam.restore.damage.hum;

import org.jspecify.annotations.NullMarked;
