/** What clipping and gaps share: each sample is known to lie in an interval, and all of them make a box. */
@NullMarked
package lipsam.restore.damage.box;

import org.jspecify.annotations.NullMarked;
