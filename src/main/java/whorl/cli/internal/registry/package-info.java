/** The commands that read and change the registry's facts. */
@NullMarked
package whorl.cli.internal.registry;

import org.jspecify.annotations.NullMarked;
