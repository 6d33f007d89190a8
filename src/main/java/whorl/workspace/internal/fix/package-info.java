/** The edits that mend a proved fault in a project, and their diffs. */
@NullMarked
package whorl.workspace.internal.fix;

import org.jspecify.annotations.NullMarked;
