/** Search across the registry. */
@NullMarked
package whorl.ui.search;

import org.jspecify.annotations.NullMarked;
