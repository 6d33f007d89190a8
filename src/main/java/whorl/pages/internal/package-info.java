/** Reads a brand's home page and privacy policy, and judges them as Google's review does. */
@NullMarked
package whorl.pages.internal;

import org.jspecify.annotations.NullMarked;
