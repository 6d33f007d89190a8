/** Files of a site, from the network or from a folder that mirrors it. */
@NullMarked
package whorl.links.site;

import org.jspecify.annotations.NullMarked;
