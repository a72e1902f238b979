/** What can be wrong with a recording. Each kind simulates its damage, finds it, and gives its data term. */
@NullMarked
package lipsam.restore.damage;

import org.jspecify.annotations.NullMarked;
