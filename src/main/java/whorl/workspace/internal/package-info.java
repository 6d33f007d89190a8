/** Operations that both fronts use, and that are no part of the released interface. */
@NullMarked
package whorl.workspace.internal;

import org.jspecify.annotations.NullMarked;
