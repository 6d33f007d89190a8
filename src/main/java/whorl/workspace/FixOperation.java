package whorl.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import whorl.importer.DocumentReader;
import whorl.io.internal.drafts.Drafts;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.IosBuild;
import whorl.model.Location;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.workspace.internal.fix.Edit;
import whorl.workspace.internal.fix.FileChange;
import whorl.workspace.internal.fix.ProjectFiles;
import whorl.workspace.internal.fix.Proposal;
import whorl.workspace.internal.fix.Proposals;

/**
 * Mends the proved faults of a project that have one right answer. Every edit is first checked in memory, with all the
 * project's variants, and kept only if the fault is gone and no variant is the worse for it.
 */
public final class FixOperation {
    private static final int MOST_TRIES = 24;
    private static final int MOST_FAULTS = 200;
    /** A fault that stays. The reason is empty where Whorl has no edit for it. */
    public record Left(Finding finding, String reason, List<String> choices) {}
    /** What would change, and what would stay. */
    public static final class Plan {
        private final List<FileChange> changes;
        private final List<Finding> fixed;
        private final List<Left> left;

        private Plan(List<FileChange> changes, List<Finding> fixed, List<Left> left) {
            this.changes = changes;
            this.fixed = fixed;
            this.left = left;
        }

        public List<Path> files() {
            return changes.stream().map(FileChange::file).toList();
        }

        public String diff() {
            return changes.stream().map(FileChange::diff).collect(Collectors.joining("\n"));
        }

        public List<Finding> fixed() {
            return fixed;
        }

        public List<Left> left() {
            return left;
        }
        /** Writes all the files or none. One that changed since it was checked is refused. */
        public void apply() {
            FileChange.writeAll(changes);
        }
    }

    private record Judged(Build build, BuildCheck check) {}

    private final CheckOperation.Request request;
    private final DocumentReader reader;
    private final List<Path> folders;
    private final ProjectFiles files;
    private Map<String, Judged> state;

    private FixOperation(CheckOperation.Request request, DocumentReader reader) {
        this.request = request;
        this.reader = reader;
        folders = request.builds().stream()
                .map(ChosenBuild::build)
                .filter(build -> build.variant() != null)
                .map(build -> Path.of(build.file()))
                .distinct()
                .toList();
        if (folders.isEmpty()) {
            throw new InputException("only a project's source can be fixed; name its folder");
        }
        files = new ProjectFiles(folders);
        state = judge();
    }
    /** For the wanted findings of the request's variants. The reader is the one that read them. Nothing is written. */
    public static Plan plan(CheckOperation.Request request, DocumentReader reader, Predicate<Finding> wanted) {
        return new FixOperation(request, reader).plan(wanted);
    }

    /** Whether a plan for this finding may hold an edit. It reads no file. */
    public static boolean mayFix(Finding finding) {
        return finding.blocks(false) && !finding.unproven() && Proposals.covers(finding);
    }

    /** The lines of a finding's file, to be shown. Of a file that may hold secrets only the finding's own line has text. */
    public static List<String> linesAt(Location place) {
        return FileChange.shownLines(Path.of(place.file()), place.line());
    }

    private Plan plan(Predicate<Finding> wanted) {
        Proposals proposals = new Proposals(
                files,
                request.facts()
                        .registryForBuilds(
                                state.values().stream().map(Judged::build).toList()));
        List<Finding> fixed = new ArrayList<>();
        List<Left> left = new ArrayList<>();
        for (ChosenBuild chosen : request.builds()) {
            String name = name(chosen.build());
            Set<String> tried = new HashSet<>();
            while (tried.size() < MOST_FAULTS && state.containsKey(name)) {
                Judged now = Objects.requireNonNull(state.get(name));
                Finding finding = now.check().findings().stream()
                        .filter(each -> each.blocks(false)
                                && !each.unproven()
                                && wanted.test(each)
                                && !tried.contains(placed(each)))
                        .findFirst()
                        .orElse(null);
                if (finding == null) {
                    break;
                }
                tried.add(placed(finding));
                mend(name, finding, proposals.of(finding, now.check(), now.build()))
                        .ifPresentOrElse(left::add, () -> fixed.add(finding));
            }
        }
        Set<String> open = state.values().stream()
                .flatMap(each -> each.check().findings().stream())
                .map(FixOperation::key)
                .collect(Collectors.toCollection(HashSet::new));
        // Variants share faults, and a later edit may have mended one.
        return new Plan(
                files.changes(),
                List.copyOf(fixed),
                left.stream().filter(each -> open.remove(key(each.finding()))).toList());
    }

    private Optional<Left> mend(String name, Finding finding, Proposal proposal) {
        String reason = proposal.choices().isEmpty() ? "" : "There is more than one right answer.";
        for (Edit edit : proposal.edits().stream().limit(MOST_TRIES).toList()) {
            Map<Path, byte[]> drafts;
            try {
                drafts = files.draftsWith(edit);
            } catch (InputException e) {
                reason = e.getMessage() + ".";
                continue;
            }
            Map<String, Judged> next = Drafts.reading(drafts, this::judge);
            Judged own = next.get(name);
            if (own == null || !next.keySet().equals(state.keySet()) || !isMended(own, finding, proposal.value())) {
                continue;
            }
            List<String> harmed = new ArrayList<>();
            state.forEach((each, before) -> {
                if (isHarmed(
                        before.check(), Objects.requireNonNull(next.get(each)).check(), proposal.value())) {
                    harmed.add(before.check().name());
                }
            });
            if (harmed.isEmpty()) {
                files.keep(edit);
                state = next;
                return Optional.empty();
            }
            reason = "Left as it is, since the change to " + edit.file() + " would not suit " + Texts.list(harmed)
                    + ". Give each its own value.";
        }
        return Optional.of(new Left(finding, reason, proposal.choices()));
    }

    private static boolean isMended(Judged now, Finding finding, String value) {
        Build build = now.build();
        boolean isClient = build.code().clientIds().stream()
                        .anyMatch(found -> found.id().equals(value))
                || now.check().clientIds().stream().anyMatch(use -> use.id().equals(value));
        boolean arrived = value.isEmpty()
                || isClient
                || (build instanceof IosBuild ios
                        && (ios.urlSchemes().contains(value) || value.equals(ios.clientId())));
        // The same wrong ID may stand in a second place, which is a fault of its own.
        Function<Finding, String> identity = isClient ? FixOperation::placed : FixOperation::key;
        return arrived && now.check().findings().stream().map(identity).noneMatch(identity.apply(finding)::equals);
    }
    /** A mended fault may uncover the next one, but the new value must not be its cause. */
    private static boolean isHarmed(BuildCheck before, BuildCheck after, String value) {
        Set<String> old = before.findings().stream().map(FixOperation::key).collect(Collectors.toSet());
        boolean helped =
                !after.findings().stream().map(FixOperation::key).toList().containsAll(old);
        return after.outcome().compareTo(before.outcome()) > 0
                || after.findings().stream()
                        .filter(finding -> !old.contains(key(finding)) && !isOldWarning(finding, before))
                        .anyMatch(finding -> !helped
                                || (!value.isEmpty() && finding.subject().contains(value)));
    }

    /** A warning about a place stays the same warning when the value there changes. */
    private static boolean isOldWarning(Finding finding, BuildCheck before) {
        return !finding.blocks(false)
                && finding.location() != null
                && before.findings().stream()
                        .anyMatch(old ->
                                old.rule() == finding.rule() && Objects.equals(old.location(), finding.location()));
    }

    /** Also the variants that were skipped or not asked for, since they read the same files. */
    private Map<String, Judged> judge() {
        Map<String, Channel> channels = new HashMap<>();
        request.builds().forEach(chosen -> channels.put(name(chosen.build()), chosen.channel()));
        List<ChosenBuild> builds = reader.readEach(folders).builds().stream()
                .map(build -> ChosenBuild.of(build, channels.get(name(build))))
                .toList();
        Map<String, Judged> judged = new LinkedHashMap<>();
        if (!builds.isEmpty()) {
            // Only the sites in the project can be edited, so none is fetched.
            List<BuildCheck> checks = CheckOperation.judge(CheckOperation.Request.of(builds, request.facts()))
                    .report()
                    .builds();
            for (int i = 0; i < builds.size(); i++) {
                judged.put(name(builds.get(i).build()), new Judged(builds.get(i).build(), checks.get(i)));
            }
        }
        return judged;
    }

    private static String name(Build build) {
        SourceVariant variant = build.variant();
        return build.file() + (variant == null ? "" : " " + variant.module() + " " + variant.name());
    }

    private static String key(Finding finding) {
        return finding.rule().id() + " " + finding.subject();
    }

    private static String placed(Finding finding) {
        return key(finding) + " " + finding.location();
    }
}
