/** Files that are dropped or opened: recognising them, and previewing an import. */
@NullMarked
package whorl.ui.intake;

import org.jspecify.annotations.NullMarked;
