/** The link check and its parts that span Android, iOS and the project's order. */
@NullMarked
package whorl.links;

import org.jspecify.annotations.NullMarked;
