/** The options that several commands share. */
@NullMarked
package whorl.cli.internal.options;

import org.jspecify.annotations.NullMarked;
