/** Access by a token or a credentials file that the person gives for one run. */
@NullMarked
package whorl.google.credentials.internal;

import org.jspecify.annotations.NullMarked;
