/** The commands that talk to Google. */
@NullMarked
package whorl.cli.internal.google;

import org.jspecify.annotations.NullMarked;
