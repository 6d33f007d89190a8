/** An Android app's manifest and resources, and the binary forms they take in an APK. */
@NullMarked
package whorl.artifact.android;

import org.jspecify.annotations.NullMarked;
