/** What all screens share: the settings with their history, background work, and the way to the user. */
@NullMarked
package lipsam.app.session;

import org.jspecify.annotations.NullMarked;
