/** The rules about how a build is signed, and whether Google knows its package and keys. */
@NullMarked
package whorl.check.internal.keys;

import org.jspecify.annotations.NullMarked;
