/** Workspace files, and the folder where the workbench keeps its own state. */
@NullMarked
package lipsam.screen.workspace;

import org.jspecify.annotations.NullMarked;
