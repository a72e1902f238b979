/** Model files in the safetensors format, and the models that the workbench ships. */
@NullMarked
package lipsam.io.model;

import org.jspecify.annotations.NullMarked;
