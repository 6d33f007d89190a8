/** Turns the bytes of a build, keystore or certificate file into the model's records. */
@NullMarked
package whorl.artifact;

import org.jspecify.annotations.NullMarked;
