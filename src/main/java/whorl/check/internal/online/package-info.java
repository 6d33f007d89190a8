/** The rules that rest on Google's own answers. */
@NullMarked
package whorl.check.internal.online;

import org.jspecify.annotations.NullMarked;
