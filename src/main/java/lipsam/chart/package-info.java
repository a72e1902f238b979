/** Charts, and how they are drawn for the window and for files. */
@NullMarked
package lipsam.chart;

import org.jspecify.annotations.NullMarked;
