/** Views of facts and findings that several screens show. */
@NullMarked
package whorl.ui.parts;

import org.jspecify.annotations.NullMarked;
