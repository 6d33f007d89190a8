/** The console's window, which wires the screens together. */
@NullMarked
package whorl.ui;

import org.jspecify.annotations.NullMarked;
