/** The Train screen. */
@NullMarked
package lipsam.app.train;

import org.jspecify.annotations.NullMarked;
