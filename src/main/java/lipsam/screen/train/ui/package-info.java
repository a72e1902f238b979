/** The Train screen. */
@NullMarked
package lipsam.screen.train.ui;

import org.jspecify.annotations.NullMarked;
