/** Finds the certificates in keystores and certificate files. */
@NullMarked
package whorl.artifact.keys;

import org.jspecify.annotations.NullMarked;
