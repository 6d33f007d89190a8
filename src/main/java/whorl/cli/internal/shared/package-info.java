/** What every command works with: its streams, its exit codes and the printing of facts. */
@NullMarked
package whorl.cli.internal.shared;

import org.jspecify.annotations.NullMarked;
