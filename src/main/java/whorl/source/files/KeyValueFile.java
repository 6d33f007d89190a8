package whorl.source.files;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import whorl.model.Location;
import whorl.source.files.internal.EnvSyntax;
import whorl.source.files.internal.MergeConflicts;
import whorl.source.script.Table;
import whorl.source.script.Value;

/** Reads .properties and .env files, keeping each value's line. */
public final class KeyValueFile {

    private KeyValueFile() {}

    public static Table properties(String text, String file) {
        Table table = new Table();
        List<String> lines = text.lines().toList();
        MergeConflicts conflicts = new MergeConflicts(text, file);
        int next = 0;
        while (next < lines.size()) {
            Location at = new Location(file, next + 1);
            StringBuilder entry = new StringBuilder(lines.get(next++));
            while (lines.get(next - 1).endsWith("\\")
                    && next < lines.size()
                    && !lines.get(next - 1).stripLeading().startsWith("#")) {
                entry.append('\n').append(lines.get(next++));
            }
            Properties parsed = new Properties();
            try {
                parsed.load(new StringReader(entry.toString()));
            } catch (IOException | IllegalArgumentException e) {
                table.open(new Value.Unknown("a line with a broken \\u escape (" + at + ")", at));
            }
            parsed.stringPropertyNames()
                    .forEach(key -> conflicts.put(table, key, new Value.Text(parsed.getProperty(key), at), at));
        }
        return table;
    }

    /** As npm's dotenv reads it. */
    public static Table env(String text, String file) {
        return EnvSyntax.DOTENV.read(text, file);
    }
}
