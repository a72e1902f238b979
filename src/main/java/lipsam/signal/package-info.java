/** Transforms, rooms and measures for signals at the workbench's one sample rate. */
@NullMarked
package lipsam.signal;

import org.jspecify.annotations.NullMarked;
