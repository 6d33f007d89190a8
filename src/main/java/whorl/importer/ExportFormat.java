package whorl.importer;

import whorl.model.Registry;

/** The forms in which the registry can be written. Import reads each back. */
public enum ExportFormat {
    JSON,
    CSV;

    public String write(Registry registry, boolean withSources) {
        return this == JSON ? JsonExport.write(registry, withSources) : CsvExport.write(registry, withSources);
    }
}
