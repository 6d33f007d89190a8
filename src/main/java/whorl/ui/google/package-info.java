/** Signing in, syncing and registering, which any screen can start. */
@NullMarked
package whorl.ui.google;

import org.jspecify.annotations.NullMarked;
