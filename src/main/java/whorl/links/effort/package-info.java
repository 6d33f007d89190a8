/** The limit on how much work patterns may cause. */
@NullMarked
package whorl.links.effort;

import org.jspecify.annotations.NullMarked;
