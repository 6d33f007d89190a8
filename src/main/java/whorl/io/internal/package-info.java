/** Readers that several packages share. */
@NullMarked
package whorl.io.internal;

import org.jspecify.annotations.NullMarked;
