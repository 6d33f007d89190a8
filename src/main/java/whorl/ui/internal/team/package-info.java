/** The linked team file. */
@NullMarked
package whorl.ui.internal.team;

import org.jspecify.annotations.NullMarked;
