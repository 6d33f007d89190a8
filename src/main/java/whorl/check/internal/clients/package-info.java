/** The rules about the clients, config files and libraries that a build signs in with. */
@NullMarked
package whorl.check.internal.clients;

import org.jspecify.annotations.NullMarked;
