/** The pages that record a take and measure a room. */
@NullMarked
package lipsam.screen.take.ui;

import org.jspecify.annotations.NullMarked;
