package whorl.source.xcode;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.io.JsonNode;
import whorl.model.Location;
import whorl.source.files.ProjectTree;

/** What a target's Run Script steps mention, also in the project's script files that they call. */
final class ScriptPhases {
    private static final Pattern CALLED = Pattern.compile("(?<![\\w./-])[\\w./-]{1,200}\\.(?:sh|rb|py|js|swift)\\b");
    private static final Pattern WRITES = Pattern.compile(
            "\\b(Set|Add|Delete|Merge|write|sed)\\b|-(replace|insert|remove)\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern COPIES = Pattern.compile("\\b(cp|ditto|rsync|mv|ln)\\s");
    private static final int MOST_FILES = 16;

    private record Step(String text, Location location) {}

    private final List<Step> steps;

    ScriptPhases(ProjectTree tree, XcodeProject project, JsonNode target) {
        steps = project.phases(target, "PBXShellScriptBuildPhase")
                .map(phase -> new Step(
                        text(tree, project, phase), project.find(phase.path().replace("objects.", ""), "shellScript")))
                .toList();
    }

    private static String text(ProjectTree tree, XcodeProject project, JsonNode phase) {
        String own = Stream.of("shellScript", "name")
                .map(phase::get)
                .flatMap(part -> part.isArray() ? part.texts().stream() : Stream.ofNullable(part.optionalText()))
                .collect(joining("\n"));
        Stream<String> called = CALLED.matcher(own)
                .results()
                .limit(MOST_FILES)
                .flatMap(path -> ProjectTree.resolve(project.folder(), "./" + path.group()).stream())
                .filter(file -> !tree.under(ProjectTree.parent(file)).isEmpty())
                .map(tree::textOrEmpty);
        return Stream.concat(Stream.of(own), called)
                .flatMap(String::lines)
                .filter(line -> !line.stripLeading().startsWith("#"))
                .collect(joining("\n"));
    }

    /** Crashlytics' upload step names the config file, and only reads it. */
    Optional<Location> mentioning(String word) {
        return first(text -> text.contains(word)
                && (COPIES.matcher(text).find() || !(text.contains("Crashlytics") || text.contains("upload-symbols"))));
    }

    /** A step that sets this entry of a property list, and does not only print it. */
    Optional<Location> writing(String key) {
        return first(text -> text.lines()
                .anyMatch(line -> line.contains(key) && WRITES.matcher(line).find()));
    }

    private Optional<Location> first(Predicate<String> test) {
        return steps.stream()
                .filter(step -> test.test(step.text()))
                .map(Step::location)
                .findFirst();
    }
}
