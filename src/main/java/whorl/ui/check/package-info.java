/** The Release check screen. */
@NullMarked
package whorl.ui.check;

import org.jspecify.annotations.NullMarked;
