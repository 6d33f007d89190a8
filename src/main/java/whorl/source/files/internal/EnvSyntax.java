package whorl.source.files.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.model.Location;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** How each loader reads a .env file. A form on which its versions differ, or that is not modelled, is only likely. */
public enum EnvSyntax {
    /** npm's dotenv, also under Vite and react-native-dotenv. */
    DOTENV,
    /** Expo has used dotenv and now uses Node's own parser, so only what both read alike is proved. */
    EXPO,
    FLUTTER,
    /** react-native-config's Gradle script. */
    CONFIG_ANDROID,
    /** react-native-config's Ruby script. */
    CONFIG_IOS;

    private static final Pattern ENTRY = Pattern.compile("[ \\t]*+(?:export )?(?<key>[\\w.-]++)[ \\t]*+(?:=|: )[ \\t]*+"
            + "(?:(?<quoted>\"[^\"]*+\"|'[^']*+'|`[^`]*+`)[ \\t]*+|(?<plain>[^#\\n]*+))(?:#[^\\n]*+)?(?=\\n|\\z)");
    private static final Pattern CONFIG_ENTRY =
            Pattern.compile("\\s*+(?:export\\s++(?=[\\w.-]))?(?<key>[\\w.-]++)\\s*+=\\s*+(?<value>.*+)");
    private static final Pattern NO_ENTRY = Pattern.compile("(?s)[ \\t]*+(#.*)?|(<{7}|={7}|>{7}|\\|{7}).*");
    private static final Pattern NODE_ENTRY =
            Pattern.compile("(?s)(export )?[\\w.-]++ *+=(?! *+\\t)(?! ++(#.*)?$).*+(?<!\\t)");

    public Table read(String text, String file) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        MergeConflicts conflicts = new MergeConflicts(lines, file);
        Table table = new Table();
        Location irregular = null;
        Matcher entry = ENTRY.matcher(lines);
        int number = 1;
        for (int start = 0; start < lines.length(); ) {
            Location at = new Location(file, number);
            int lineEnd = lines.indexOf('\n', start);
            String written = lines.substring(start, lineEnd < 0 ? lines.length() : lineEnd);
            boolean regular;
            if (NO_ENTRY.matcher(written).matches()) {
                regular = this != EXPO || !(written.startsWith(" ") || written.startsWith("\t"));
            } else if (this == CONFIG_ANDROID || this == CONFIG_IOS) {
                Matcher line = CONFIG_ENTRY.matcher(written);
                if (line.matches()) {
                    conflicts.put(table, line.group("key"), configValue(line.group("value"), text, at), at);
                }
                // Android skips any other line. On iOS it stops the build.
                regular = this == CONFIG_ANDROID || written.matches("(export\\s++)?\\w++\\s*+=.*");
            } else if (entry.region(start, lines.length()).lookingAt()) {
                written = entry.group();
                String key = entry.group("key");
                Value value = value(entry, at);
                conflicts.put(
                        table, key, this == FLUTTER && table.has(key) ? twice(table.value(key), value, at) : value, at);
                regular = isRegular(entry);
            } else {
                regular = false;
            }
            if (!regular && irregular == null) {
                irregular = at;
            }
            start += written.length() + 1;
            number += 1 + (int) written.chars().filter(c -> c == '\n').count();
        }
        if (irregular != null) {
            // Such a line can swallow its neighbours, or set any key.
            table.putAll(new Value.Unknown("a line that is not a plain NAME=value (" + irregular + ")", irregular));
        }
        return table;
    }

    private boolean isRegular(Matcher entry) {
        String quoted = entry.group("quoted");
        boolean closed = quoted == null
                ? !entry.group("plain").matches("(?s)[\"'`].*")
                : quoted.charAt(quoted.length() - 2) != '\\';
        return closed
                && switch (this) {
                    case EXPO -> NODE_ENTRY.matcher(entry.group()).matches();
                    case FLUTTER -> entry.group().matches("[^:=]*+=[^`\\n]*+");
                    default -> entry.group().matches("(?s)[^:=]*+(=|: ++[^\\s#]).*");
                };
    }

    private Value value(Matcher entry, Location at) {
        String quoted = entry.group("quoted");
        String text = quoted == null ? entry.group("plain").strip() : quoted.substring(1, quoted.length() - 1);
        if (quoted != null && quoted.startsWith("\"")) {
            text = text.replace("\\n", "\n");
        }
        boolean special = text.contains("\\") || (this == FLUTTER && text.matches("(?s).*[$#'\"].*"));
        return graded(text, !special, at);
    }

    /** A comment behind the value is part of it. */
    private Value configValue(String written, String file, Location at) {
        String text = this == CONFIG_ANDROID ? written.stripTrailing() : written;
        String bare = text.replaceFirst("^['\"]", "").replaceFirst("['\"]$", "");
        boolean paired = text.equals(bare)
                || (!bare.isEmpty() && !file.contains("\r") && text.equals(text.charAt(0) + bare + text.charAt(0)));
        return graded(bare, !bare.contains("\\") && (this == CONFIG_ANDROID || paired), at);
    }

    private static Value graded(String text, boolean proved, Location at) {
        Value value = new Value.Text(text, at);
        return proved
                ? value
                : Values.likely(value, new Value.Unknown("how the loader reads the special characters at " + at, at));
    }

    private static Value twice(Value first, Value second, Location at) {
        return Values.either(List.of(first, second), new Value.Unknown("a name that is set twice (" + at + ")", at));
    }
}
