package whorl.model;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * Where and when a fact was learnt.
 *
 * @param kind "typed", "sync", or the kind of file, such as "google-services"
 * @param name the file's name; empty when typed
 * @param date for a file, when it was last saved: importing an old file does not make its facts new
 */
public record Source(String kind, String name, Instant date) {
    public Source {
        date = date.truncatedTo(ChronoUnit.SECONDS);
    }

    public static Source typed(Instant now) {
        return new Source("typed", "", now);
    }

    /** Whether it is an export that did not say where the fact came from. Such a copy confirms nothing. */
    public boolean isBareExport() {
        return kind.equals("export");
    }

    /** "typed", or the name of the file. */
    public String origin() {
        return name.isEmpty() ? kind : name;
    }

    public String describe(Instant now) {
        return origin() + ", " + Texts.age(date, now);
    }
}
