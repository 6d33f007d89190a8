/** Takes a project to its first verdict: its whorl.toml, and what to create at Google. */
@NullMarked
package whorl.workspace.internal.setup;

import org.jspecify.annotations.NullMarked;
