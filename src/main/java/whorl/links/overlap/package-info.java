/** Compares link patterns with each other, and finds a link that shows each overlap. */
@NullMarked
package whorl.links.overlap;

import org.jspecify.annotations.NullMarked;
