/** The kernel on the incubating vector module. Nothing refers to it by type, so the rest runs without it. */
@NullMarked
package lipsam.signal.kernel.simd;

import org.jspecify.annotations.NullMarked;
