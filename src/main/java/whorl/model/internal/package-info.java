/** What follows from the model, for use across packages. */
@NullMarked
package whorl.model.internal;

import org.jspecify.annotations.NullMarked;
