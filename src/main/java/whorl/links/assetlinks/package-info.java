/** Android's assetlinks.json: reading, checking and writing it. */
@NullMarked
package whorl.links.assetlinks;

import org.jspecify.annotations.NullMarked;
