/** The few inner loops that take nearly all the time, in plain and in vector form. */
@NullMarked
package lipsam.signal.kernel;

import org.jspecify.annotations.NullMarked;
