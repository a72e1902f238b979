/** The paper's amplitude modifiers, each given by its function ψ, and the mask functions g. */
@NullMarked
package lipsam.lipschitz.modifier;

import org.jspecify.annotations.NullMarked;
