/** Charts described as data, and drawn by JFreeChart into a window, an image or an SVG file alike. */
@NullMarked
package lipsam.figure;

import org.jspecify.annotations.NullMarked;
