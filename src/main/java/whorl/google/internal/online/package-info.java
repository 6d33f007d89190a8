/** Asks Google about an app with no sign-in. */
@NullMarked
package whorl.google.internal.online;

import org.jspecify.annotations.NullMarked;
