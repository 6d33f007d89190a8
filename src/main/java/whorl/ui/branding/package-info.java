/** The Branding screen: the form beside a live preview, the grid of locales, and the comparison. */
@NullMarked
package whorl.ui.branding;

import org.jspecify.annotations.NullMarked;
