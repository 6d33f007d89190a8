/** The Registry screen. */
@NullMarked
package whorl.ui.registry;

import org.jspecify.annotations.NullMarked;
