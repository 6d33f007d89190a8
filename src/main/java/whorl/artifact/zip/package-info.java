/** Reads ZIP archives by position, as strictly as Android does, without holding their entries in memory. */
@NullMarked
package whorl.artifact.zip;

import org.jspecify.annotations.NullMarked;
