/** The operations on a stored registry. The window and the command line both call these and hold no rule themselves. */
@NullMarked
package whorl.workspace;

import org.jspecify.annotations.NullMarked;
