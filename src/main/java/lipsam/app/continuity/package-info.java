/** The Continuity screen. */
@NullMarked
package lipsam.app.continuity;

import org.jspecify.annotations.NullMarked;
