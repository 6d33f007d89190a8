/** The entry point, which wires the command line to the window. */
@NullMarked
package whorl;

import org.jspecify.annotations.NullMarked;
