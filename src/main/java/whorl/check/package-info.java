/** A build and the registry in, findings out. One small class for each rule. */
@NullMarked
package whorl.check;

import org.jspecify.annotations.NullMarked;
