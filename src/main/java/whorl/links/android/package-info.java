/** Which app Android gives a link to: intent filters, their patterns, and App Links verification. */
@NullMarked
package whorl.links.android;

import org.jspecify.annotations.NullMarked;
