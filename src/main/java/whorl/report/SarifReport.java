package whorl.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.io.FileAccess;
import whorl.io.Json;
import whorl.io.OperatingSystem;
import whorl.io.TextDecoder;
import whorl.io.Version;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.Location;

/**
 * SARIF 2.1.0, which code hosts show as annotations. They refuse a log in which a result has no file, and raise an
 * alert for a suppressed one.
 */
final class SarifReport {
    private static final int LARGEST_SEARCHED = 256 << 10;

    private SarifReport() {}

    static String write(Report report) {
        List<Object> results = new ArrayList<>();
        ReportedOnce.findings(report.builds()).stream()
                .filter(shared -> shared.item().accepted() == null)
                .forEach(shared -> results.add(result(shared.item(), new Location(shared.file(), 1))));
        Map<String, List<String>> lines = new HashMap<>();
        report.general().stream()
                .filter(finding -> finding.accepted() == null)
                .forEach(finding -> results.add(result(finding, place(finding, report, lines))));
        List<?> rules = report.findings().stream()
                .map(Finding::rule)
                .distinct()
                .map(rule -> Json.object(
                        "id",
                        rule.id(),
                        "shortDescription",
                        text(RuleTexts.title(rule)),
                        "fullDescription",
                        text(RuleTexts.explanation(rule)),
                        "help",
                        text(RuleTexts.explanation(rule)),
                        "defaultConfiguration",
                        Json.object("level", rule.severity())))
                .toList();
        Object invocation = Json.object(
                "executionSuccessful",
                report.problems().isEmpty(),
                "toolExecutionNotifications",
                Stream.concat(
                                Stream.concat(
                                        report.problems().stream()
                                                .map(problem ->
                                                        Json.object("level", "error", "message", text(problem))),
                                        report.gaps().stream()
                                                .map(gap -> Json.object(
                                                        "level", "warning", "message", text(Report.plain(gap))))),
                                report.builds().stream()
                                        .flatMap(build -> build.gaps().stream()
                                                .map(gap -> Json.object(
                                                        "level",
                                                        "warning",
                                                        "message",
                                                        text(build.name() + " is unproven. " + Report.plain(gap))))))
                        .toList());
        Object run = Json.object(
                "tool",
                Json.object("driver", Json.object("name", "Whorl", "version", Version.CURRENT, "rules", rules)),
                "invocations",
                List.of(invocation),
                "results",
                results,
                "properties",
                Json.object(
                        "outcome",
                        report.outcome(),
                        "builds",
                        report.builds().stream()
                                .map(build -> Json.object("file", build.file(), "outcome", build.outcome()))
                                .toList()));
        return Json.pretty(Json.object(
                        "$schema",
                        "https://json.schemastore.org/sarif-2.1.0.json",
                        "version",
                        "2.1.0",
                        "runs",
                        List.of(run)))
                + "\n";
    }

    /** The first line of an input that names the finding's subject; else the start of the first input. */
    private static Location place(Finding finding, Report report, Map<String, List<String>> lines) {
        List<String> files = Stream.concat(report.builds().stream().map(BuildCheck::file), report.files().stream())
                .toList();
        for (String word : Stream.of(finding.subject().split(" ", -1))
                .sorted(Comparator.comparingInt(word -> -word.length()))
                .toList()) {
            for (String file : files) {
                List<String> text = lines.computeIfAbsent(file, SarifReport::lines);
                OptionalInt line = IntStream.range(0, text.size())
                        .filter(i -> text.get(i).contains(word))
                        .findFirst();
                if (line.isPresent()) {
                    return new Location(file, line.getAsInt() + 1);
                }
            }
        }
        return new Location(files.isEmpty() ? "registry.db" : files.get(0), 1);
    }

    private static List<String> lines(String file) {
        try {
            return !new File(file).isFile()
                    ? List.of()
                    : TextDecoder.decode(FileAccess.read(Path.of(file), LARGEST_SEARCHED))
                            .map(text -> text.text().lines().toList())
                            .orElse(List.of());
        } catch (InputException e) {
            return List.of();
        }
    }

    private static Object result(Finding finding, Location otherwise) {
        Map<String, @Nullable Object> location =
                Json.object("logicalLocations", List.of(Json.object("name", finding.subject())));
        Location place = requireNonNullElse(finding.location(), otherwise);
        location.put(
                "physicalLocation",
                Json.object(
                        "artifactLocation",
                        Json.object("uri", uri(place.file())),
                        "region",
                        Json.object("startLine", place.line())));
        // In a message, square brackets would start a link.
        String message = Report.plain(finding).replace("[", "\\[").replace("]", "\\]");
        return Json.object(
                "ruleId",
                finding.rule().id(),
                "level",
                finding.severity(),
                "message",
                text(message),
                "locations",
                List.of(location),
                "partialFingerprints",
                Json.object("subject/v1", finding.subject()));
    }

    private static String uri(String file) {
        Path path = Path.of(
                        OperatingSystem.current() == OperatingSystem.WINDOWS
                                ? file.replaceAll("(?<!^.):|[?*<>|\"]", "_")
                                : file)
                .normalize();
        Path here = Path.of("").toAbsolutePath();
        // A code host finds only a path that starts at the checkout.
        path = path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path;
        return path.isAbsolute()
                ? path.toUri().toASCIIString()
                : URLEncoder.encode(path.toString().replace(File.separatorChar, '/'), UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/");
    }

    private static Object text(String words) {
        return Json.object("text", words);
    }
}
