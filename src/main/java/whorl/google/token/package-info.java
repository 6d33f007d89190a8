/** Reads and checks ID tokens and access tokens. */
@NullMarked
package whorl.google.token;

import org.jspecify.annotations.NullMarked;
