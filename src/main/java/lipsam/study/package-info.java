/** What each screen computes from its settings, with no window. Screens, lessons and commands all use it. */
@NullMarked
package lipsam.study;

import org.jspecify.annotations.NullMarked;
