/** The syntax of variable files, and what a build is given from outside. */
@NullMarked
package whorl.source.files.internal;

import org.jspecify.annotations.NullMarked;
