package whorl.importer;

import whorl.model.Registry;

/** The forms in which the registry can be written. Import reads each back. */
public enum ExportFormat {
    JSON;

    public String write(Registry registry, boolean withSources) {
        return JsonExport.write(registry, withSources);
    }
}
