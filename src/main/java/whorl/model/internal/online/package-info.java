/** What Whorl asks Google with no sign-in, and what Google answers. */
@NullMarked
package whorl.model.internal.online;

import org.jspecify.annotations.NullMarked;
