/** Parameters declared once, from which controls, checks and the workspace format all follow. */
@NullMarked
package lipsam.setting;

import org.jspecify.annotations.NullMarked;
