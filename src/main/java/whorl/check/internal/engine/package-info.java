/** Runs the rules of a release check, and sums them up. */
@NullMarked
package whorl.check.internal.engine;

import org.jspecify.annotations.NullMarked;
