/** Verifies JAR signatures and the APK signature schemes for every Android version that a build supports. */
@NullMarked
package whorl.artifact.signing;

import org.jspecify.annotations.NullMarked;
