/** Reads what Google holds, compares it with the registry and applies it; adds fingerprints in Firebase. */
@NullMarked
package whorl.google.sync;

import org.jspecify.annotations.NullMarked;
