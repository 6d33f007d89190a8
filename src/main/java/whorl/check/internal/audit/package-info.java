/** The rules that need no build. */
@NullMarked
package whorl.check.internal.audit;

import org.jspecify.annotations.NullMarked;
