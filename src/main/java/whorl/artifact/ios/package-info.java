/** Reads an IPA: its property lists and the entitlements that its executable was signed with. */
@NullMarked
package whorl.artifact.ios;

import org.jspecify.annotations.NullMarked;
