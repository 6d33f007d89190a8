/** The first run and the Overview. */
@NullMarked
package whorl.ui.overview;

import org.jspecify.annotations.NullMarked;
