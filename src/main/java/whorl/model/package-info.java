/** Immutable records and their validation. Nothing here reads or writes. */
@NullMarked
package whorl.model;

import org.jspecify.annotations.NullMarked;
