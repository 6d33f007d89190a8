/** People's files to facts, and the registry back to a file. */
@NullMarked
package whorl.importer;

import org.jspecify.annotations.NullMarked;
