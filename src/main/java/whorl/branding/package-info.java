/** The rules for a brand, the scope catalogue, and the texts of the previews by locale. */
@NullMarked
package whorl.branding;

import org.jspecify.annotations.NullMarked;
