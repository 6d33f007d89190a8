/** The commands that look after the installation, its history and its backups. */
@NullMarked
package whorl.cli.internal.upkeep;

import org.jspecify.annotations.NullMarked;
