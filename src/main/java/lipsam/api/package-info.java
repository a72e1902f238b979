/** The Java interface that other programs may use. It needs no display, and keeps working in later releases. Start with
 * {@link lipsam.api.Repair}. */
@NullMarked
package lipsam.api;

import org.jspecify.annotations.NullMarked;
