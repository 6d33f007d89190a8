/** What the rules of one release check share: the build, its app, and the clients that it signs in with. */
@NullMarked
package whorl.check.internal.context;

import org.jspecify.annotations.NullMarked;
