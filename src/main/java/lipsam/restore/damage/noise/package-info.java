/** Steady noise, with no room. */
@NullMarked
package lipsam.restore.damage.noise;

import org.jspecify.annotations.NullMarked;
