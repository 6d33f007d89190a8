/** Parts that several screens share, and that are no part of the released interface. */
@NullMarked
package whorl.ui.parts.internal;

import org.jspecify.annotations.NullMarked;
