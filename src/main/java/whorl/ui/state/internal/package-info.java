/** The parts of the desk, each with one job. */
@NullMarked
package whorl.ui.state.internal;

import org.jspecify.annotations.NullMarked;
