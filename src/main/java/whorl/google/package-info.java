/** What all talk with Google shares: settings, HTTP, discovery and retries. */
@NullMarked
package whorl.google;

import org.jspecify.annotations.NullMarked;
