/** The commands below {@code whorl links}. */
@NullMarked
package whorl.cli.internal.links;

import org.jspecify.annotations.NullMarked;
