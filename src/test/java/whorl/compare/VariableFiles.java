package whorl.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes seeded variable files and configs. Most lines are everyday ones, and some are odd. */
record VariableFiles(Random random) {
    static final List<String> NAMES = List.of("WA", "WB", "WC", "WD");
    private static final List<String> PLAIN = List.of(
            "%s=%s",
            "%s=%s",
            "%s=\"%s\"",
            "%s='%s'",
            "export %s=%s",
            "%s = %s",
            "%s=%s # note",
            "%s=\"%s\" # note",
            "%s=%s  ",
            "# %s=%s",
            "");
    private static final List<String> ODD = List.of(
            "  %s=%s",
            "\t%s=%s",
            "%s=\t%s\t",
            "%s: %s",
            "%s:%s",
            "%s=`%s`",
            "%s=\"%s\nmore\"",
            "%s='%s\nWB=inner\n'",
            "%s=\"%s",
            "%s=%s'",
            "%s=\"%s\"x",
            "%s=",
            "%s= ",
            "%s=\"\"",
            "%s=\n\"%s\"",
            "%s\n=%s",
            "%s",
            "export  %s=%s",
            "  # %s=%s",
            " ",
            "%s=%s#x",
            "%s=#%s",
            "%s=\"%s#x\"",
            "%s==%s",
            "%s=\"%s\\nx\"",
            "%s=\"%s\\\"x\"",
            "%s=%s\\",
            "%s=\" %s \"",
            "%s=%s \"x\"",
            "%s=\"%s\" # \"x\"",
            "=%2$s");
    private static final List<String> REFERENCES =
            List.of("${WA}", "$WB", "a-${WC}/b", "${WD:-x}", "\\$WA", "$WA.x", "5$");

    String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    private String word() {
        return pick(List.of("com.example.v", "https://example.com/?a=", "two words ", "é", "12-ab."))
                + random.nextInt(1000);
    }

    String env() {
        String end = random.nextInt(8) == 0 ? "\r\n" : "\n";
        return Stream.generate(() -> pick(random.nextInt(10) == 0 ? ODD : PLAIN)
                        .formatted(pick(NAMES), random.nextInt(12) == 0 ? pick(REFERENCES) : word()))
                .limit(1 + random.nextInt(5))
                .collect(Collectors.joining(end, "", random.nextBoolean() ? end : ""));
    }

    Map<String, String> envFiles() {
        return some(
                List.of(
                        ".env",
                        ".env.local",
                        ".env.production",
                        ".env.production.local",
                        ".env.development",
                        ".env.prod"),
                name -> env());
    }

    private Map<String, String> some(List<String> names, UnaryOperator<String> content) {
        Map<String, String> files = new LinkedHashMap<>();
        names.stream().filter(name -> random.nextInt(5) < 2).forEach(name -> files.put(name, content.apply(name)));
        return files;
    }

    private String object(Supplier<String> value) {
        return NAMES.stream()
                .filter(name -> random.nextBoolean())
                .map(name -> pick(List.of("\"%s\"", "\"%s\"", "%s", "'%s'")).formatted(name) + ": " + value.get())
                .collect(Collectors.joining(pick(List.of(", ", ", // note\n", ", /* note */ ")), "{", "}"));
    }

    private String literal() {
        return pick(List.of("\"%s\"", "\"%s\"", "'%s'", "\"%s\\u0041\\n\"", "\"$%s\""))
                .formatted(word());
    }

    String easJson() {
        List<String> names = List.of("production", "a", "b", "c", "d", "e");
        int chain = random.nextInt(names.size());
        StringBuilder text = new StringBuilder("{\"build\": {\n");
        for (int i = 0; i < names.size(); i++) {
            text.append('"').append(names.get(i)).append("\": {");
            if (i < chain) {
                text.append("\"extends\": \"")
                        .append(random.nextInt(30) == 0 ? pick(names) : names.get(i + 1))
                        .append("\", ");
            }
            some(
                            List.of("\"env\": %s,", "\"android\": {\"env\": %s},", "\"ios\": {\"env\": %s},"),
                            form -> form.formatted(object(this::literal)))
                    .values()
                    .forEach(text::append);
            text.append("},\n");
        }
        return text.append("}}").toString();
    }

    Map<String, String> expoApp() {
        Map<String, String> files = envFiles();
        files.put("package.json", "{\"name\": \"a\", \"version\": \"1.0.0\"}");
        files.put(".env.shared", env());
        files.put("app.json", "{expo: {extra: " + object(this::literal) + "}}");
        files.putAll(some(List.of("app.config.json"), name -> "{\"extra\": " + object(this::literal) + ",}"));
        for (int i = random.nextInt(3); i > 0; i--) {
            String kind = pick(List.of("js", "js", "ts", "mjs", "cjs", "mts", "cts"));
            files.put("app.config." + kind, script(kind));
        }
        return files;
    }

    private String script(String kind) {
        String extra =
                object(() -> pick(List.of("%2$s", "process.env.%s", "process.env.%s ?? %s", "process.env.%s || %s"))
                        .formatted(pick(NAMES), literal()));
        String config = pick(List.of(
                        "{extra: %s}",
                        "{expo: {extra: %s}}",
                        "({config}) => ({...config, extra: {...config.extra, ...%s}})",
                        "() => { return {expo: {extra: %s}} }"))
                .formatted(extra);
        if (kind.startsWith("m") || kind.equals("ts")) {
            return "export default " + config;
        }
        String load = "require('dotenv').config({path: '.env.shared', quiet: true, override: " + random.nextBoolean()
                + "});\n";
        return (random.nextInt(3) == 0 ? load : "") + "module.exports = " + config;
    }
}
