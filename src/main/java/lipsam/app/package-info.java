/** The window: its frame, menus and files. Each screen has a package of its own. */
@NullMarked
package lipsam.app;

import org.jspecify.annotations.NullMarked;
