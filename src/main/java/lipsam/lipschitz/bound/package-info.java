/** The worst-case Lipschitz constant B of an architecture: proven, estimated quickly, and searched for as the paper does. */
@NullMarked
package lipsam.lipschitz.bound;

import org.jspecify.annotations.NullMarked;
