package whorl.importer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Build;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Source;

/** Gathers what a format finds in one file. */
final class Collected {
    private final String file;
    private final Source source;
    private final List<Entry> entries = new ArrayList<>();
    private final List<FoundKey> keys = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Collected(String file, Source source) {
        this.file = file;
        this.source = source;
    }

    /** Checks the values and adds the fact. */
    Fact fact(FactKind kind, Fields fields) {
        return fact(kind, fields, source);
    }

    Fact fact(FactKind kind, Fields fields, Source own) {
        Fact fact = kind.parse(fields);
        entries.add(new Entry(fact, own));
        return fact;
    }

    void key(FoundKey key) {
        keys.add(key);
    }

    void note(String note) {
        notes.add(note);
    }

    Source source() {
        return source;
    }

    Document document(@Nullable Build build) {
        return new Document(
                file, source.kind(), source, List.copyOf(entries), List.copyOf(keys), List.copyOf(notes), build);
    }

    void noteGuessedEncoding() {
        if (!isAscii()) {
            note("It is not saved as Unicode, so accented letters were read as Windows-1252."
                    + " If a name looks wrong, save it as UTF-8.");
        }
    }

    /** Whether all that was kept reads the same in any code page. */
    private boolean isAscii() {
        return Stream.concat(entries.stream().map(Entry::fact), keys.stream())
                .allMatch(kept -> kept.toString().chars().allMatch(c -> c < 0x80));
    }
}
