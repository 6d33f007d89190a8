package whorl.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import whorl.io.FactJson;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.Names;
import whorl.model.Rule;
import whorl.model.Severity;
import whorl.model.Source;
import whorl.model.Words;

/** A report as JSON. A build's part is also how past checks are stored, so it can be read back. */
public final class JsonReport {
    private JsonReport() {}

    public static String write(Report report) {
        return write(report, Map.of());
    }

    /** With further fields of the command's own. */
    public static String write(Report report, Map<String, @Nullable Object> more) {
        List<Object> findings = new ArrayList<>();
        for (BuildCheck build : report.builds()) {
            for (Finding finding : build.findings()) {
                Map<String, @Nullable Object> object = finding(finding);
                object.put("file", build.file());
                findings.add(object);
            }
        }
        report.general().forEach(finding -> findings.add(finding(finding)));
        List<Object> builds = new ArrayList<>();
        for (BuildCheck build : report.builds()) {
            Map<String, @Nullable Object> object = build(build);
            object.put("verdict", verdict(report.passes(build.findings())));
            builds.add(object);
        }
        Map<String, @Nullable Object> root = Json.object(
                "verdict",
                verdict(report.passes()),
                "findings",
                findings,
                "builds",
                builds,
                "notes",
                report.notes(),
                "problems",
                report.problems());
        root.putAll(more);
        return Json.pretty(root) + "\n";
    }

    public static String store(BuildCheck check) {
        Map<String, @Nullable Object> object = build(check);
        object.put(
                "findings", check.findings().stream().map(JsonReport::finding).toList());
        return Json.compact(object);
    }

    public static BuildCheck restore(String json) {
        JsonNode node = Json.parse(json);
        List<BuildCheck.Link> chain = node.get("chain").items().stream()
                .map(link -> new BuildCheck.Link(
                        word(BuildCheck.Step.class, link, "step"),
                        word(BuildCheck.State.class, link, "state"),
                        link.get("detail").text()))
                .toList();
        return new BuildCheck(
                node.get("file").text(),
                node.get("kind").text(),
                node.get("package").text(),
                node.get("label").optionalText(),
                node.get("version").text(),
                word(Channel.class, node, "channel"),
                node.get("project").optionalText(),
                node.get("factsFrom").isPresent() ? FactJson.source(node.get("factsFrom")) : null,
                chain,
                node.get("findings").items().stream()
                        .map(JsonReport::restoreFinding)
                        .toList(),
                node.get("notes").texts(),
                Names.instant(node.get("time").text()));
    }

    private static String verdict(boolean passes) {
        return passes ? "pass" : "fail";
    }

    private static Map<String, @Nullable Object> build(BuildCheck check) {
        Source source = check.factsFrom();
        return Json.object(
                "file",
                check.file(),
                "kind",
                check.kind(),
                "package",
                check.packageName(),
                "label",
                check.label(),
                "version",
                check.version(),
                "channel",
                check.channel(),
                "project",
                check.project(),
                "factsFrom",
                source == null ? null : FactJson.write(source),
                "chain",
                check.chain().stream()
                        .map(link -> Json.object("step", link.step(), "state", link.state(), "detail", link.detail()))
                        .toList(),
                "notes",
                check.notes(),
                "time",
                check.time());
    }

    public static Map<String, @Nullable Object> finding(Finding finding) {
        return Json.object(
                "rule",
                finding.rule(),
                "severity",
                finding.severity(),
                "subject",
                finding.subject(),
                "message",
                finding.message(),
                "symptom",
                finding.symptom(),
                "fix",
                finding.fix(),
                "values",
                values(finding.values()),
                "page",
                finding.page(),
                "accepted",
                finding.accepted());
    }

    public static List<?> values(List<Finding.Value> values) {
        return values.stream()
                .map(value -> Json.object("label", value.label(), "text", value.text()))
                .toList();
    }

    private static Finding restoreFinding(JsonNode node) {
        return new Finding(
                word(Rule.class, node, "rule"),
                word(Severity.class, node, "severity"),
                node.get("subject").text(),
                node.get("message").text(),
                node.get("symptom").text(),
                node.get("fix").text(),
                node.get("values").items().stream()
                        .map(value -> new Finding.Value(
                                value.get("label").text(), value.get("text").text()))
                        .toList(),
                node.get("page").optionalText(),
                node.get("accepted").optionalText());
    }

    private static <E extends Enum<E>> E word(Class<E> type, JsonNode node, String name) {
        return Words.parse(type, node.get(name).text());
    }
}
