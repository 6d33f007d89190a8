package whorl.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.KeyNote;
import whorl.model.Logo;
import whorl.model.Registry;
import whorl.model.Texts;

/**
 * Finds any package, client ID, name, owner, note, file name or part of a fingerprint. Build it once for a registry.
 */
public final class Search {
    private static final Pattern HEX = Pattern.compile("[0-9a-f]{2,}");

    private record Row(Fact fact, String text) {}

    private final List<Row> rows = new ArrayList<>();

    public Search(Registry registry) {
        for (FactKind kind : FactKind.values()) {
            for (Entry entry : registry.entries(kind)) {
                Fact fact = entry.fact();
                if (fact instanceof KeyNote || !(fact.project().isEmpty() || fact instanceof Logo)) {
                    rows.add(new Row(
                            fact, text(fact) + Texts.lower(entry.source().name())));
                }
            }
        }
    }

    private static String text(Fact fact) {
        Fields fields = fact.fields();
        StringBuilder text = new StringBuilder();
        for (String name : fields.names()) {
            for (String value : fields.list(name)) {
                text.append(name.startsWith("sha") ? value.replace(":", "") : value)
                        .append('\n');
            }
        }
        return Texts.lower(text.toString());
    }

    /** Projects first, then apps, keys and clients. */
    public List<Fact> find(String query, int most) {
        String words = Texts.lower(Texts.trim(query));
        if (words.isEmpty()) {
            return List.of();
        }
        String digits = words.replaceFirst("^sha-?(1|256)\\s*:", "").replaceAll("[:\\s…]", "");
        boolean hex = !digits.equals(words) && HEX.matcher(digits).matches();
        return rows.stream()
                .filter(row -> row.text().contains(words) || (hex && row.text().contains(digits)))
                .limit(most)
                .map(Row::fact)
                .toList();
    }
}
