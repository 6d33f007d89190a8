/** The Tokens screen. */
@NullMarked
package whorl.ui.tokens;

import org.jspecify.annotations.NullMarked;
