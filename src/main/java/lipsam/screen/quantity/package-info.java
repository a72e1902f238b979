/** The numbers that each screen computes from its settings, by name, for lessons and for Explore. */
@NullMarked
package lipsam.screen.quantity;

import org.jspecify.annotations.NullMarked;
