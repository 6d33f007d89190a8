package whorl.workspace;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.artifact.BuildSet;
import whorl.io.FileAccess;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.BuildCheckBuilder;
import whorl.model.Channel;
import whorl.model.ClientIdUse;
import whorl.model.FactKind;
import whorl.model.Gap;
import whorl.model.InputException;
import whorl.model.Outcome;
import whorl.model.Platform;
import whorl.model.RecordedRelease;
import whorl.model.RecordedReleaseBuilder;
import whorl.model.Registry;
import whorl.model.ReleaseSummary;
import whorl.report.JsonReport;

/** Records what was released, and finds the release that a check compares with. */
public final class Releases {
    private Releases() {}

    /** Checks one build and records it, whatever the outcome: what went out is the baseline. */
    public static RecordedRelease record(
            Workspace workspace, CheckOperation.Request request, @Nullable String by, @Nullable String note) {
        return record(workspace, request, by, note, Outcome.READY);
    }

    /** The same, with no better outcome than that of a check which asked Google. */
    public static RecordedRelease record(
            Workspace workspace,
            CheckOperation.Request request,
            @Nullable String by,
            @Nullable String note,
            Outcome atBest) {
        if (request.builds().size() != 1 || request.builds().get(0).build().variant() != null) {
            throw new InputException("a release is one build: give its APK, AAB, split set or IPA");
        }
        ChosenBuild chosen = request.builds().get(0);
        String file = chosen.build().file();
        String hash = BuildHash.of(file);
        if (!FileAccess.stamp(file).equals(chosen.fileStamp())) {
            throw new InputException(file + ": the file has changed since it was checked; check it again");
        }
        BuildCheck check = CheckOperation.judge(request).report().builds().get(0);
        RecordedRelease release = RecordedReleaseBuilder.builder()
                .platform(check.platform())
                .app(check.packageName())
                .channel(check.channel())
                .fileHash(hash)
                .version(check.version())
                .time(timeOf(check, workspace))
                .outcome(check.outcome().worse(atBest))
                .releasedBy(by)
                .note(note)
                .report(JsonReport.store(baseline(check)))
                .build();
        RecordedRelease cleaned = (RecordedRelease) FactKind.RELEASE.parse(release.fields());
        workspace.editor().put(cleaned);
        request.facts()
                .soleSource()
                .filter(own -> cleaned.outcome() == check.outcome())
                .ifPresent(own -> own.checks().revise(check, own.registry()));
        return cleaned;
    }

    /** The one recorded last is the newest, also within a second or by a slow clock. */
    private static Instant timeOf(BuildCheck check, Workspace workspace) {
        Instant now = workspace.clock().instant().truncatedTo(ChronoUnit.SECONDS);
        return newest(workspace.registry(), check)
                .map(last -> last.time().plusSeconds(1))
                .filter(now::isBefore)
                .orElse(now);
    }

    /** Only what a comparison needs. The record is shared, so it names no place on this computer. */
    private static BuildCheck baseline(BuildCheck check) {
        ReleaseSummary all = requireNonNull(check.summary());
        String name = new File(check.file()).getName();
        return BuildCheckBuilder.builder(check)
                .file(name)
                .factsFrom(null)
                .chain(List.of())
                .findings(List.of())
                .notes(List.of())
                .gaps(List.of())
                .clientIds(check.clientIds().stream()
                        .map(id -> new ClientIdUse(id.id(), name, id.use()))
                        .toList())
                .summary(new ReleaseSummary(
                        all.versionCode(),
                        all.certificates(),
                        all.lineage(),
                        all.team(),
                        all.hosts(),
                        all.schemes(),
                        size(all)))
                .changes(null)
                .build();
    }

    /** The newest release of the check's app on its channel. */
    public static Optional<RecordedRelease> newest(Registry registry, BuildCheck check) {
        Platform platform = check.platform();
        return registry.releases().stream()
                .filter(release -> release.platform() == platform
                        && release.channel() == check.channel()
                        && platform.canonical(release.app()).equals(platform.canonical(check.packageName())))
                .findFirst();
    }

    /** The check, compared with its app's newest release unless that is the same build. */
    static BuildCheck compared(BuildCheck check, Build build, Registry registry) {
        RecordedRelease release = newest(registry, check).orElse(null);
        if (release == null || (check.variant() != null && check.channel() == Channel.DEBUG)) {
            return check;
        }
        BuildCheck old;
        try {
            old = JsonReport.restore(release);
        } catch (InputException e) {
            return check.with(
                    List.of(),
                    List.of(new Gap(
                            BuildCheck.Step.BUILD,
                            "It was not compared with the last release: " + e.getMessage() + ".",
                            "Record that release again.")));
        }
        return isSameBuild(check, old, release.fileHash())
                ? check
                : new PreviousRelease(old, null).compare(check, build, registry);
    }

    /** Hashing is slow, so it comes last. */
    private static boolean isSameBuild(BuildCheck check, BuildCheck old, String hash) {
        ReleaseSummary now = requireNonNull(check.summary());
        ReleaseSummary then = requireNonNull(old.summary());
        return check.variant() == null
                && check.version().equals(old.version())
                && now.versionCode() == then.versionCode()
                && size(now).equals(size(then))
                && Files.exists(BuildSet.onDisk(check.file()))
                && BuildHash.of(check.file()).equals(hash);
    }

    private static String size(ReleaseSummary summary) {
        return summary.fileStamp().replaceFirst("@.*", "");
    }
}
