package whorl.importer;

import java.util.List;
import java.util.stream.Stream;
import whorl.model.FactKind;
import whorl.model.Registry;
import whorl.model.Texts;

/** The forms in which the registry can be written. Import reads each back. */
public enum ExportFormat {
    JSON,
    CSV;

    public String write(Registry registry, boolean withSources) {
        return this == JSON ? JsonExport.write(registry, withSources) : CsvExport.write(registry, withSources);
    }

    /** CSV for a file that is named so, else JSON. */
    public static ExportFormat forName(String file) {
        return Texts.lower(file).endsWith(".csv") ? CSV : JSON;
    }

    static List<FactKind> kindsIn(Registry registry) {
        return Stream.of(FactKind.values())
                .filter(kind ->
                        kind.isAlwaysExported() || !registry.entries(kind).isEmpty())
                .toList();
    }
}
