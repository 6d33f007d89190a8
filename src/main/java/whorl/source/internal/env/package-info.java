/** Which variables reach an app: one model for each loader. */
@NullMarked
package whorl.source.internal.env;

import org.jspecify.annotations.NullMarked;
