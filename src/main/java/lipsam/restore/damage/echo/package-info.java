/** The late echo of a room that nobody measured, predicted from the recording's own past. */
@NullMarked
package lipsam.restore.damage.echo;

import org.jspecify.annotations.NullMarked;
