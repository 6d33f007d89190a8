/** Controls that several screens share, and that are no part of the released interface. */
@NullMarked
package whorl.ui.kit.internal;

import org.jspecify.annotations.NullMarked;
