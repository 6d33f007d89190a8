/** The registry in SQLite: schema, migrations, history and past checks. */
@NullMarked
package whorl.store;

import org.jspecify.annotations.NullMarked;
