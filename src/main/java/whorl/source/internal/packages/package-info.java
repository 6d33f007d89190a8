/** What a project depends on, from its package files and their lock files. */
@NullMarked
package whorl.source.internal.packages;

import org.jspecify.annotations.NullMarked;
