/** What is known of each sign-in library. Both readers, the rules and the troubleshooter take it from here. */
@NullMarked
package whorl.libraries.internal;

import org.jspecify.annotations.NullMarked;
