/** What all screens observe, and how they reach each other. */
@NullMarked
package whorl.ui.state;

import org.jspecify.annotations.NullMarked;
