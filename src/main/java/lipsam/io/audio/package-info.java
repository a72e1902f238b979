/** Audio files, recognised by their content and decoded as streams. */
@NullMarked
package lipsam.io.audio;

import org.jspecify.annotations.NullMarked;
