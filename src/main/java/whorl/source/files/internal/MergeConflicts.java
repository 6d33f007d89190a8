package whorl.source.files.internal;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import whorl.model.Location;
import whorl.source.script.Table;
import whorl.source.script.Value;

/** The lines of a file that lie in an unresolved merge conflict. */
public final class MergeConflicts {
    private final NavigableMap<Integer, Boolean> markers = new TreeMap<>();
    private final String file;

    public MergeConflicts(String text, String file) {
        this.file = file;
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            if (line.startsWith("<<<<<<<") || line.startsWith(">>>>>>>")) {
                markers.put(number, line.startsWith("<"));
            }
        }
    }

    /** Sets a key. Inside a conflict its value is unknown. */
    public void put(Table table, String key, Value value, Location at) {
        Map.Entry<Integer, Boolean> marker = markers.floorEntry(at.line());
        if (marker != null && marker.getValue()) {
            Location start = new Location(file, marker.getKey());
            table.put(key, new Value.Unknown("an unresolved merge conflict (" + start + ")", start));
        } else {
            table.put(key, value);
        }
    }
}
