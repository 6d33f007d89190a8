/** The commands: parse, call, print. */
@NullMarked
package whorl.cli;

import org.jspecify.annotations.NullMarked;
