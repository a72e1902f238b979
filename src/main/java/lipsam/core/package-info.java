/** What every layer shares: refusing input, cancelling, threads, and writing numbers. */
@NullMarked
package lipsam.core;

import org.jspecify.annotations.NullMarked;
