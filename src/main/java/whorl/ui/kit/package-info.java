/** Controls and services that every screen uses. Nothing here knows a screen. */
@NullMarked
package whorl.ui.kit;

import org.jspecify.annotations.NullMarked;
