package whorl.importer;

import java.time.Instant;
import whorl.model.Source;

/**
 * Where content came from, before its kind is known.
 *
 * @param file how messages name it
 * @param name how the registry names it
 */
record Origin(String file, String name, Instant saved) {
    Collected as(String kind) {
        return new Collected(file, new Source(kind, name, saved));
    }
}
