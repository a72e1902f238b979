/** The commands: a thin layer over the code that the screens use. */
@NullMarked
package lipsam.cli;

import org.jspecify.annotations.NullMarked;
