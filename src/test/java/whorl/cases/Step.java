package whorl.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import whorl.testing.Shell;

/** One call of the command line, and what must hold after it. The README beside the cases explains the keys. */
final class Step {
    private static final Set<String> KEYS =
            Set.of(("run env exit errors one_of warnings no_warnings at json kinds variants"
                            + " sarif wrote files_have files_lack unchanged max_lines max_requests mentions absent")
                    .split(" "));
    private static final Pattern PIECE =
            Pattern.compile("'([^']*)'|\"((?:\\\\.|[^\"\\\\])*+)\"|\\\\(.)|([^\\s'\"\\\\]+)", Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("(?:" + PIECE + ")+", Pattern.DOTALL);
    private static final Pattern STACK_FRAME = Pattern.compile("(?m)^\\s+at [\\w.$/]+\\(");

    private final Keys step;
    private final Path folder;

    Step(Keys step, Path folder) {
        this.step = step.only(KEYS);
        this.folder = folder;
    }

    void run(Worker worker) throws IOException {
        Map<String, byte[]> before = new HashMap<>();
        for (String name : step.texts("unchanged")) {
            before.put(name, Files.readAllBytes(folder.resolve(name)));
        }
        Shell.Result result = worker.run(words(step.text("run")), environment());
        try {
            checkFindings(result);
            boolean fails = !step.texts("errors").isEmpty() || step.has("one_of");
            assertThat(result.exit()).as("exit").isEqualTo(step.number("exit", fails ? 1 : 0));
            checkJson(result);
            checkFiles(before);
            checkText(result.out() + result.err());
        } catch (AssertionError miss) {
            throw new AssertionError(
                    "whorl " + step.text("run") + "\n" + miss.getMessage() + "\nIt printed:\n" + result.out()
                            + result.err(),
                    miss);
        }
    }

    /** Splits as a POSIX shell does, with no expansion. */
    static List<String> words(String line) {
        assertThat(WORD.matcher(line).replaceAll(""))
                .as("open quote in %s", line)
                .isBlank();
        return WORD.matcher(line)
                .results()
                .map(word -> PIECE.matcher(word.group())
                        .results()
                        .map(Step::unquoted)
                        .collect(joining()))
                .toList();
    }

    private static String unquoted(MatchResult piece) {
        return switch (piece.group().charAt(0)) {
            case '\'' -> piece.group(1);
            case '"' -> piece.group(2).replaceAll("\\\\([\"\\\\])", "$1");
            case '\\' -> piece.group(3);
            default -> piece.group();
        };
    }

    /** Nothing of the person who runs the tests: not their keys, their adb or their CI's variables. */
    private Map<String, String> environment() {
        Map<String, String> environment = new HashMap<>(Map.of(
                "HOME", folder.resolveSibling("user").toString(),
                "WHORL_HOME", folder.resolve("home").toString(),
                "ANDROID_USER_HOME", folder.resolve("android-home").toString(),
                "PATH", folder.resolve("bin").toString()));
        step.textsByName("env")
                .forEach((name, value) -> environment.put(name, value.replace("{folder}", folder.toString())));
        return environment;
    }

    private void checkFindings(Shell.Result result) {
        if (List.of("errors", "one_of", "warnings", "no_warnings", "at").stream()
                .noneMatch(step::has)) {
            return;
        }
        Keys report = json(result);
        assertThat(report.has("findings")).as("has findings").isTrue();
        List<Keys> findings = report.objects("findings");
        if (step.has("one_of")) {
            assertThat(rules(findings, "error")).as("one_of").isNotEmpty().isSubsetOf(step.texts("one_of"));
        } else {
            assertThat(rules(findings, "error")).as("errors").containsExactlyInAnyOrderElementsOf(step.texts("errors"));
        }
        Set<String> warnings = rules(findings, "warning");
        assertThat(step.texts("warnings")).as("warnings").allMatch(warnings::contains, "reported");
        if (new JsonPrimitive("*").equals(step.json().get("no_warnings"))) {
            assertThat(warnings).as("no_warnings").isEmpty();
        } else {
            assertThat(step.texts("no_warnings")).as("no_warnings").noneMatch(warnings::contains);
        }
        assertThat(findings)
                .as("findings without a fix")
                .noneMatch(finding -> finding.text("fix").isEmpty());
        step.textsByName("at")
                .forEach((rule, place) -> assertThat(findings.stream()
                                .filter(finding -> finding.text("rule").equals(rule))
                                .map(finding -> finding.text("file").replace('\\', '/') + ":" + finding.text("line")))
                        .as("at: %s in %s", rule, place)
                        .anyMatch(found -> found.endsWith(place)));
    }

    private static Set<String> rules(List<Keys> findings, String severity) {
        return findings.stream()
                .filter(finding -> finding.text("severity").equals(severity))
                .map(finding -> finding.text("rule"))
                .collect(toSet());
    }

    private void checkJson(Shell.Result result) {
        step.object("json")
                .json()
                .asMap()
                .forEach((field, value) -> assertThat(
                                requireNonNullElse(json(result).json().get(field), JsonNull.INSTANCE))
                        .as("json: %s", field)
                        .isEqualTo(value));
        if (step.has("kinds")) {
            assertThat(json(result).objects("builds").stream().map(build -> build.text("kind")))
                    .as("kinds")
                    .containsExactlyInAnyOrderElementsOf(step.texts("kinds"));
        }
        step.textsByName("variants")
                .forEach((variant, packageName) -> assertThat(json(result).objects("builds").stream()
                                .filter(build -> build.text("variant").equals(variant))
                                .map(build -> build.text("package")))
                        .as("variants: %s", variant)
                        .containsExactly(packageName));
        if (step.text("sarif").equals("true")) {
            checkSarif(json(result));
        }
    }

    /** What GitHub's code scanning demands beyond the schema. */
    private static void checkSarif(Keys log) {
        assertThat(log.objects("runs")).as("sarif: runs").isNotEmpty();
        Keys run = log.objects("runs").get(0);
        assertThat(run.objects("results"))
                .as("sarif: each result has a file and a line")
                .isNotEmpty()
                .allMatch(result -> {
                    Keys place = result.objects("locations").get(0).object("physicalLocation");
                    return place.has("artifactLocation")
                            && place.object("region").has("startLine");
                });
        assertThat(run.object("tool").object("driver").objects("rules"))
                .as("sarif: each rule has help.text")
                .isNotEmpty()
                .noneMatch(rule -> rule.object("help").text("text").isEmpty());
    }

    private void checkFiles(Map<String, byte[]> before) throws IOException {
        for (Map.Entry<String, String> start : step.textsByName("wrote").entrySet()) {
            assertThat(read(start.getKey())).as("wrote: %s", start.getKey()).startsWithIgnoringCase(start.getValue());
        }
        for (String name : step.object("files_have").json().keySet()) {
            assertThat(step.object("files_have").texts(name))
                    .as("files_have: %s", name)
                    .allMatch(read(name)::contains, "in the file");
        }
        for (String name : step.object("files_lack").json().keySet()) {
            assertThat(step.object("files_lack").texts(name))
                    .as("files_lack: %s", name)
                    .noneMatch(read(name)::contains);
        }
        before.forEach((name, content) ->
                assertThat(folder.resolve(name)).as("unchanged").hasBinaryContent(content));
    }

    private String read(String name) throws IOException {
        assertThat(folder.resolve(name)).isRegularFile();
        return new String(Files.readAllBytes(folder.resolve(name)), UTF_8);
    }

    private void checkText(String output) {
        assertThat(output.lines().count())
                .as("max_lines")
                .isLessThanOrEqualTo(step.number("max_lines", Integer.MAX_VALUE));
        String searched = normalised(output);
        assertThat(step.texts("mentions"))
                .as("mentions")
                .allMatch(text -> searched.contains(normalised(text)), "printed");
        assertThat(step.texts("absent")).as("absent").noneMatch(text -> searched.contains(normalised(text)));
        assertThat(STACK_FRAME.matcher(output).find())
                .as("printed a stack trace")
                .isFalse();
    }

    /** So that a fingerprint matches however it is spelt. */
    private static String normalised(String text) {
        return text.replace(":", "").toUpperCase(Locale.ROOT);
    }

    private static Keys json(Shell.Result result) {
        try {
            JsonReader reader = new JsonReader(new StringReader(result.out()));
            reader.setStrictness(Strictness.STRICT);
            Keys parsed = new Keys(JsonParser.parseReader(reader).getAsJsonObject());
            assertThat(reader.peek()).isEqualTo(JsonToken.END_DOCUMENT);
            return parsed;
        } catch (IOException | JsonParseException | IllegalStateException e) {
            throw new AssertionError("the output is not a JSON object", e);
        }
    }
}
