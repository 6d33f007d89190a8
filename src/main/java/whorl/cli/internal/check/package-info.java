/** The commands that check builds and explain findings. */
@NullMarked
package whorl.cli.internal.check;

import org.jspecify.annotations.NullMarked;
