/** The commands for branding and its previews. */
@NullMarked
package whorl.cli.internal.branding;

import org.jspecify.annotations.NullMarked;
