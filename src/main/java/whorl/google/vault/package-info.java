/** Where the refresh token rests: the system's keychain, or a file under a passphrase. */
@NullMarked
package whorl.google.vault;

import org.jspecify.annotations.NullMarked;
