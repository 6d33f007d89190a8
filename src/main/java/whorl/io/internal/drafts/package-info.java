/** Edits that are read before they are written. */
@NullMarked
package whorl.io.internal.drafts;

import org.jspecify.annotations.NullMarked;
