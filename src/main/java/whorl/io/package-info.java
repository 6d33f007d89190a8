/** Reading and writing files as every other package needs it: limits, text decoding, JSON, safe replacement. */
@NullMarked
package whorl.io;

import org.jspecify.annotations.NullMarked;
