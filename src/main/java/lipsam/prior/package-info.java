/** What clean sound looks like: the models that files hold, and the denoisers and energies that they give. */
@NullMarked
package lipsam.prior;

import org.jspecify.annotations.NullMarked;
