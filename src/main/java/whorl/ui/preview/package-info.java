/** Draws and measures the sign-in button and Google's screens, in the window or with no display. */
@NullMarked
package whorl.ui.preview;

import org.jspecify.annotations.NullMarked;
