/** The Continuity screen: its settings, study and figures. */
@NullMarked
package lipsam.screen.continuity;

import org.jspecify.annotations.NullMarked;
