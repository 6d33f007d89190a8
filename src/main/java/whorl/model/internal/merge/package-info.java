/** The three-way merge of two registries. */
@NullMarked
package whorl.model.internal.merge;

import org.jspecify.annotations.NullMarked;
