/** Energies that are concave in the powers of an STFT, and their tangents. */
@NullMarked
package lipsam.prior.energy;

import org.jspecify.annotations.NullMarked;
