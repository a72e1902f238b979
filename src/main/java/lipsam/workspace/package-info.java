/** Workspace files, and the folder where the workbench keeps its own state. */
@NullMarked
package lipsam.workspace;

import org.jspecify.annotations.NullMarked;
