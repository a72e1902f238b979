/** The main class. Everything else is in a package of its own. */
@NullMarked
package lipsam;

import org.jspecify.annotations.NullMarked;
