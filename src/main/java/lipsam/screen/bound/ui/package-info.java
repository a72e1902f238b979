/** The Bound screen. */
@NullMarked
package lipsam.screen.bound.ui;

import org.jspecify.annotations.NullMarked;
