/** The one sign-in at Google: the flow in the browser, its state, and the tokens it gives. */
@NullMarked
package whorl.google.session;

import org.jspecify.annotations.NullMarked;
