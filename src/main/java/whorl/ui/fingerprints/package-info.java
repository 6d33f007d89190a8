/** The Fingerprints screen. */
@NullMarked
package whorl.ui.fingerprints;

import org.jspecify.annotations.NullMarked;
