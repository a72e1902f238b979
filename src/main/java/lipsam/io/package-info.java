/** Where data is read from, safe writing, and the text formats that every kind of file shares. */
@NullMarked
package lipsam.io;

import org.jspecify.annotations.NullMarked;
