/** Universal links: the apple-app-site-association file, and which iOS app opens a link. */
@NullMarked
package whorl.links.apple;

import org.jspecify.annotations.NullMarked;
