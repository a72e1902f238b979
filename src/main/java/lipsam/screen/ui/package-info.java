/** What the screens' windows share: the session, background work, and controls derived from parameters. */
@NullMarked
package lipsam.screen.ui;

import org.jspecify.annotations.NullMarked;
