package whorl.report;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import whorl.io.FactJson;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.BuildCheck;
import whorl.model.BuildCheckBuilder;
import whorl.model.Channel;
import whorl.model.ClientIdUse;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.Framework;
import whorl.model.Gap;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.RecordedRelease;
import whorl.model.ReleaseSummary;
import whorl.model.Rule;
import whorl.model.Severity;
import whorl.model.Source;
import whorl.model.Words;
import whorl.model.internal.TokenAudience;

/** A report as JSON. A build's part is also how past checks are stored, so it can be read back. */
public final class JsonReport {
    /** A check that was stored without gaps did not look at the code, so its pass does not mean ready. */
    private static final Gap CODE_NOT_READ = new Gap(
            BuildCheck.Step.WEB_CLIENT,
            "The version of Whorl that made this check did not read the app's code.",
            "Check the build again.");

    private JsonReport() {}

    public static String write(Report report) {
        return write(report, Map.of());
    }

    /** With further fields of the command's own. */
    public static String write(Report report, Map<String, @Nullable Object> more) {
        List<Object> findings = new ArrayList<>();
        for (ReportedOnce<Finding> shared : ReportedOnce.findings(report.builds())) {
            Map<String, @Nullable Object> object = finding(shared.item());
            object.putIfAbsent("file", shared.file());
            if (!shared.variants().isEmpty()) {
                object.put("variants", shared.variants());
            }
            findings.add(object);
        }
        report.general().forEach(finding -> findings.add(finding(finding)));
        List<Object> builds = new ArrayList<>();
        for (BuildCheck build : report.builds()) {
            Map<String, @Nullable Object> object = build(build);
            object.put("verdict", verdict(report.passes(build)));
            builds.add(object);
        }
        Map<String, @Nullable Object> root = Json.object(
                "verdict",
                verdict(report.passes()),
                "outcome",
                report.outcome(),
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
        return store(check, Map.of());
    }

    /** With further fields, which {@link #restore(String)} passes over. */
    public static String store(BuildCheck check, Map<String, String> more) {
        Map<String, @Nullable Object> object = build(check);
        object.putAll(more);
        object.put(
                "findings", check.findings().stream().map(JsonReport::finding).toList());
        ReleaseSummary summary = check.summary();
        if (summary != null) {
            Map<String, @Nullable Object> kept = summary(summary);
            kept.put("fileStamp", summary.fileStamp());
            object.put("release", kept);
        }
        return Json.compact(object);
    }

    /** The check that a release keeps. It may have come in a file, so it is not trusted to be whole. */
    public static BuildCheck restore(RecordedRelease release) {
        String damaged = "the record of the " + release.title() + " is damaged: its report ";
        BuildCheck check;
        try {
            check = restore(release.report());
        } catch (InputException | DateTimeException | IllegalArgumentException e) {
            throw new InputException(damaged + "cannot be read", e);
        }
        ReleaseSummary summary = check.summary();
        if (summary == null
                || summary.certificates().stream().anyMatch(each -> each.sha1() == null && each.sha256() == null)) {
            throw new InputException(damaged + "lacks what a comparison needs");
        }
        if (check.platform() != release.platform() || !check.packageName().equals(release.app())) {

            throw new InputException(damaged + "is of another app");
        }
        return check;
    }

    public static BuildCheck restore(String json) {
        JsonNode node = Json.parse(json);
        Platform byKind = node.get("kind").text().equals("ipa") ? Platform.IOS : Platform.ANDROID;
        List<BuildCheck.Link> chain = node.get("chain").items().stream()
                .map(link -> new BuildCheck.Link(
                        word(BuildCheck.Step.class, link, "step"),
                        word(BuildCheck.State.class, link, "state"),
                        link.get("detail").text()))
                .toList();
        return BuildCheckBuilder.builder()
                .file(node.get("file").text())
                .kind(node.get("kind").text())
                .packageName(node.get("package").text())
                .label(node.get("label").optionalText())
                .version(node.get("version").text())
                .channel(word(Channel.class, node, "channel"))
                .project(node.get("project").optionalText())
                .factsFrom(node.get("factsFrom").isPresent() ? FactJson.source(node.get("factsFrom")) : null)
                .chain(chain)
                .findings(node.get("findings").items().stream()
                        .map(JsonReport::restoreFinding)
                        .toList())
                .notes(node.get("notes").texts())
                .time(Names.instant(node.get("time").text()))
                .platform(node.has("platform") ? word(Platform.class, node, "platform") : byKind)
                .framework(node.has("framework") ? word(Framework.class, node, "framework") : Framework.NATIVE)
                .clientIds(node.get("clientIds").items().stream()
                        .map(id -> new ClientIdUse(
                                id.get("id").text(), id.get("place").text(), word(ClientIdUse.Use.class, id, "use")))
                        .toList())
                .gaps(
                        node.has("gaps")
                                ? node.get("gaps").items().stream()
                                        .map(JsonReport::restoreGap)
                                        .toList()
                                : List.of(CODE_NOT_READ))
                .summary(node.get("release").isPresent() ? restoreSummary(node.get("release")) : null)
                .build();
    }

    private static ReleaseSummary restoreSummary(JsonNode node) {
        Function<JsonNode, @Nullable Fingerprint> hash =
                text -> text.isPresent() ? Fingerprint.parse(text.text()) : null;
        return new ReleaseSummary(
                Long.parseLong(node.get("versionCode").text()),
                node.get("certificates").items().stream()
                        .map(each -> new ReleaseSummary.CertificateUse(
                                hash.apply(each.get("sha1")),
                                hash.apply(each.get("sha256")),
                                each.get("use").text()))
                        .toList(),
                node.get("lineage").texts().stream().map(Fingerprint::parse).toList(),
                node.get("team").optionalText(),
                node.get("hosts").texts(),
                node.get("schemes").texts(),
                requireNonNullElse(node.get("fileStamp").optionalText(), ""));
    }

    private static Map<String, @Nullable Object> summary(ReleaseSummary summary) {
        return Json.object(
                "versionCode",
                summary.versionCode(),
                "certificates",
                summary.certificates().stream()
                        .map(each -> Json.object("sha1", each.sha1(), "sha256", each.sha256(), "use", each.use()))
                        .toList(),
                "lineage",
                summary.lineage(),
                "team",
                summary.team(),
                "hosts",
                summary.hosts(),
                "schemes",
                summary.schemes());
    }

    private static Gap restoreGap(JsonNode node) {
        return new Gap(
                word(BuildCheck.Step.class, node, "step"),
                node.get("missing").text(),
                node.get("next").text(),
                node.get("command").optionalText());
    }

    public static List<?> clientIds(List<ClientIdUse> ids) {
        return ids.stream()
                .map(id -> Json.object("id", id.id(), "place", id.place(), "use", id.use()))
                .toList();
    }

    private static String verdict(boolean passes) {
        return passes ? "pass" : "fail";
    }

    private static Map<String, @Nullable Object> build(BuildCheck check) {
        Source source = check.factsFrom();
        BuildCheck.Variant variant = check.variant();
        ReleaseSummary summary = check.summary();
        BuildCheck.Changes changes = check.changes();
        return Json.object(
                "file",
                check.file(),
                "kind",
                check.kind(),
                "variant",
                variant == null ? null : variant.name(),
                "module",
                variant == null ? null : variant.module(),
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
                check.time(),
                "outcome",
                check.outcome(),
                "platform",
                check.platform(),
                "framework",
                check.framework(),
                "release",
                summary == null ? null : summary(summary),
                "changes",
                changes == null ? null : changes.items(),
                "clientIds",
                clientIds(check.clientIds()),
                "audience",
                audience(TokenAudience.of(check)),
                "gaps",
                check.gaps().stream()
                        .map(gap -> Json.object(
                                "step",
                                gap.step(),
                                "missing",
                                gap.missing(),
                                "next",
                                gap.next(),
                                "command",
                                gap.command()))
                        .toList());
    }

    private static Map<String, @Nullable Object> audience(TokenAudience audience) {
        return Json.object("kind", audience.kind(), "clientIds", audience.clientIds());
    }

    public static Map<String, @Nullable Object> finding(Finding finding) {
        Map<String, @Nullable Object> object = Json.object(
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
                finding.accepted(),
                "unproven",
                finding.unproven());
        Location location = finding.location();
        if (location != null) {
            object.putAll(Json.object("file", location.file(), "line", location.line()));
        }
        return object;
    }

    public static List<?> values(List<Finding.Value> values) {
        return values.stream()
                .map(value -> Json.object("label", value.label(), "text", value.text()))
                .toList();
    }

    private static Finding restoreFinding(JsonNode node) {
        Finding finding = new Finding(
                        word(Rule.class, node, "rule"),
                        node.get("subject").text(),
                        node.get("message").text(),
                        node.get("symptom").text(),
                        node.get("fix").text())
                .withAccepted(node.get("accepted").optionalText());
        finding = word(Severity.class, node, "severity") == Severity.ERROR ? finding.asError() : finding.asWarning();
        for (JsonNode value : node.get("values").items()) {
            finding = finding.withValue(
                    value.get("label").text(), value.get("text").text());
        }
        String page = node.get("page").optionalText();
        finding = page == null ? finding : finding.withPage(page);
        return node.has("unproven")
                ? finding.withUnproven(node.get("unproven").text().equals("true"))
                : finding;
    }

    private static <E extends Enum<E>> E word(Class<E> type, JsonNode node, String name) {
        return Words.parse(type, node.get(name).text());
    }
}
