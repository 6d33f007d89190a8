/** Recognises a pasted error and finds its causes. */
@NullMarked
package whorl.check.internal.errors;

import org.jspecify.annotations.NullMarked;
