/** The Links screen: the app order, a phone to try links on, and the link check. */
@NullMarked
package whorl.ui.links;

import org.jspecify.annotations.NullMarked;
