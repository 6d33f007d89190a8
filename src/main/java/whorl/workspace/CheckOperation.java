package whorl.workspace;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.check.Counted;
import whorl.check.Release;
import whorl.check.ReleaseCheck;
import whorl.device.InstalledApp;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.importer.Intake;
import whorl.links.android.Filters;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.InputException;
import whorl.model.Outcome;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.model.internal.UnreadApp;
import whorl.model.internal.online.Answers;
import whorl.report.Report;

/** The release check of some builds. Both the window and the command line run it from here. */
public final class CheckOperation {
    static final String TITLE = "Release check";

    /**
     * What to check, and against which facts.
     *
     * @param notes what was passed over in reading the builds
     * @param problems a message for each input that could not be read
     * @param links where the sites' files come from, if the link rules are to run too
     * @param installed present where the build was read from a device
     * @param previous gives the release to compare with, from the channel and a way to check a build
     */
    @RecordBuilder
    public record Request(
            List<ChosenBuild> builds,
            RunFacts facts,
            List<String> notes,
            List<String> problems,
            LinkOperation.@Nullable Setting links,
            @Nullable InstalledApp installed,
            @Nullable Previous previous) {
        /** @deprecated use {@link #of(List, RunFacts)} */
        @Deprecated
        public Request(
                List<ChosenBuild> builds,
                RunFacts facts,
                List<String> notes,
                List<String> problems,
                LinkOperation.@Nullable Setting links) {
            this(builds, facts, notes, problems, links, null, null);
        }

        public static Request of(List<ChosenBuild> builds, RunFacts facts) {
            return CheckOperationRequestBuilder.builder()
                    .builds(builds)
                    .facts(facts)
                    .build();
        }

        /** The builds that were read, with the other files as facts for this run. */
        public static Request of(Intake intake, RunFacts facts, @Nullable Channel channel) {
            return of(ChosenBuild.all(intake.builds(), channel), facts.with(intake.facts())).toBuilder()
                    .notes(intake.notes())
                    .problems(intake.problems())
                    .build();
        }

        CheckOperationRequestBuilder toBuilder() {
            return CheckOperationRequestBuilder.builder(this);
        }

        public Request withPrevious(Build build) {
            return toBuilder()
                    .previous((channel, checker) -> PreviousRelease.of(build, channel, checker))
                    .build();
        }

        public Request withPrevious(@Nullable PreviousRelease earlier) {
            return toBuilder()
                    .previous(earlier == null ? null : (channel, checker) -> earlier)
                    .build();
        }

        public Request withFacts(RunFacts others) {
            return toBuilder().facts(others).build();
        }

        public Request withBuilds(List<ChosenBuild> others) {
            return toBuilder().builds(others).build();
        }

        /** With the channels and the previous release that a person chose for an earlier reading of the same files. */
        public Request withChoicesOf(Request former) {
            List<ChosenBuild> onChannels = builds.stream()
                    .map(chosen -> chosen.onChannelChosenIn(former.builds))
                    .toList();
            return toBuilder()
                    .builds(onChannels)
                    .links(former.links)
                    .previous(former.previous)
                    .build();
        }

        /**
         * A channel that was given for a whole project is meant for its releases; nobody publishes the other variants.
         */
        private Request withDebugChannelForDevelopment() {
            Predicate<ChosenBuild> development = chosen ->
                    chosen.build().variant() != null && chosen.build().variant().development();
            if (builds.stream().allMatch(development)) {
                return this;
            }
            return withBuilds(builds.stream()
                    .map(chosen -> development.test(chosen) ? chosen.on(Channel.DEBUG) : chosen)
                    .toList());
        }

        /**
         * With only those variants of a project that have one of these names, in any letter case. With no names all
         * stay, and those for development take the debug channel.
         */
        public Request withVariants(List<String> names) {
            Function<ChosenBuild, Optional<String>> variant =
                    chosen -> Optional.ofNullable(chosen.build().variant()).map(SourceVariant::name);
            List<String> known = builds.stream()
                    .flatMap(chosen -> variant.apply(chosen).stream())
                    .distinct()
                    .toList();
            for (String name : names) {
                if (problems.isEmpty() && known.stream().noneMatch(name::equalsIgnoreCase)) {
                    throw new InputException("no variant " + Texts.quote(name)
                            + (known.isEmpty()
                                    ? "; only a project folder has variants"
                                    : "; the project has " + Texts.list(known)));
                }
            }
            return names.isEmpty()
                    ? withoutSkipped().withDebugChannelForDevelopment()
                    : withBuilds(builds.stream()
                            .filter(chosen -> variant.apply(chosen)
                                    .map(own -> names.stream().anyMatch(own::equalsIgnoreCase))
                                    .orElse(true))
                            .toList());
        }

        /** Without the variants that the project's settings skip, and with a note that names them. */
        public Request withoutSkipped() {
            List<SourceVariant> skipped = builds.stream()
                    .flatMap(chosen -> Stream.ofNullable(chosen.build().variant()))
                    .filter(variant -> variant.choices().skipped())
                    .toList();
            if (skipped.isEmpty()) {
                return this;
            }
            if (skipped.size() == builds.size() && problems.isEmpty()) {
                throw new InputException("the settings in whorl.toml skip every variant; name one to check it");
            }
            String note = "Skipped, as the settings say: "
                    + Texts.list(
                            skipped.stream().map(SourceVariant::name).distinct().toList()) + ".";
            return toBuilder()
                    .builds(builds.stream()
                            .filter(chosen -> chosen.build().variant() == null
                                    || !chosen.build().variant().choices().skipped())
                            .toList())
                    .notes(Stream.concat(notes.stream(), Stream.of(note)).toList())
                    .build();
        }

        /** The builds that lie in the outputs of the projects being checked. */
        public List<String> outputs() {
            return builds.stream()
                    .flatMap(chosen -> Stream.ofNullable(chosen.build().variant()))
                    .flatMap(variant -> variant.outputs().stream())
                    .distinct()
                    .toList();
        }

        /** The files of this run, and each variant's key: what there is to keep of a project. */
        public List<Document> documentsToKeep() {
            Set<Object> seen = new HashSet<>();
            Registry known = facts.registry();
            Stream<Document> keys = builds.stream()
                    .map(ChosenBuild::build)
                    .filter(build -> build.variant() != null
                            && !known.appsNamed(build.platform(), build.packageName())
                                    .isEmpty())
                    .map(build -> DocumentReader.ofBuild(build, facts.clock().instant()))
                    .filter(document -> !document.keys().isEmpty() && seen.add(document.keys()));
            return Stream.concat(facts.documents().stream(), keys).toList();
        }

        public Request withLinks(LinkOperation.@Nullable Setting setting) {
            return toBuilder().links(setting).build();
        }
    }

    /** Gives the release to compare with. */
    public interface Previous {
        PreviousRelease get(Channel channel, Function<ChosenBuild, BuildCheck> checker);
    }

    /** When {@code offline}, no site could be reached, so the rules about sites did not run. */
    public record Result(Report report, boolean offline) {}

    private CheckOperation() {}

    public static Result run(Request request) {
        return run(request, List.of());
    }

    /** The same as a repeat of former checks: a verdict takes the place of the former one, and adds no past check. */
    public static Result run(Request request, List<BuildCheck> former) {
        return run(request, former, Answers.OFFLINE);
    }

    static Result run(Request request, List<BuildCheck> former, Answers answers) {
        return run(request, answers, (checks, registry) -> remember(request, checks, former, registry));
    }

    /** Runs only the sign-in rules, which leaves their open questions in the answers. */
    static void rehearse(Request request, Answers answers) {
        RunFacts facts = request.facts();
        List<ChosenBuild> builds =
                request.builds().stream().map(facts::outranking).toList();
        Registry registry =
                facts.registryForBuilds(builds.stream().map(ChosenBuild::build).toList());
        builds.forEach(chosen ->
                check(chosen, List.of(), facts, registry, facts.clock().instant(), answers));
    }

    /** Leaves no trace in the workspace. */
    static Result judge(Request request) {
        return run(request, Answers.OFFLINE, (checks, registry) -> Optional.empty());
    }

    /** The keeper gets the verdicts with the facts that they rest on, and may return a note. */
    private static Result run(
            Request given, Answers answers, BiFunction<List<BuildCheck>, Registry, Optional<String>> keeper) {
        RunFacts facts = given.facts();
        Request request =
                given.withBuilds(given.builds().stream().map(facts::outranking).toList());
        List<Build> builds = request.builds().stream().map(ChosenBuild::build).toList();
        if (builds.isEmpty() && request.problems().isEmpty()) {
            List<Document> files = facts.documents();
            throw new InputException((files.isEmpty()
                            ? "there is"
                            : files.get(files.size() - 1).file() + ": this is a "
                                    + files.get(files.size() - 1).kind() + " file, not a build, and there is")
                    + " no build to check. Give an APK, AAB, IPA or project folder too");
        }
        Registry registry = facts.registryForBuilds(builds);
        Instant now = facts.clock().instant();
        InstalledApp installed = request.installed();
        List<BuildCheck> checks = request.builds().stream()
                .map(chosen -> check(
                        chosen, installed == null ? List.of() : installed.findings(), facts, registry, now, answers))
                .toList();
        List<String> notes = new ArrayList<>(request.notes());
        notes.addAll(facts.notes());
        LinkOperation.Setting links = request.links();
        List<BuildCheck> results = compared(request, checks, registry, now);
        keeper.apply(results, registry).ifPresent(notes::add);
        List<Gap> gaps = new ArrayList<>();
        notes.forEach(note -> UnreadApp.gapOf(note).ifPresent(gaps::add));
        List<Finding> general = new LinksOfBuilds(request, registry, notes, gaps).check(results);
        if (builds.stream().anyMatch(build -> build.variant() != null)) {
            notes.add("Only the source was checked, and a build can still differ. "
                    + (request.outputs().isEmpty()
                            ? "Check one too, once you have built it."
                            : "Check " + Texts.list(request.outputs()) + " too."));
        }
        if (results.stream()
                        .anyMatch(check -> check.variant() != null
                                && check.platform() == Platform.ANDROID
                                && check.channel() == Channel.DIRECT
                                && check.outcome() == Outcome.READY)
                && builds.stream()
                        .noneMatch(build -> build.variant() != null
                                && build.variant().choices().channel() != null)) {
            notes.add("Ready means as you sign it."
                    + " If people get the app from Google Play, Play's key counts: check it on the play channel too.");
        }
        return new Result(
                Report.titled(TITLE, now)
                        .builds(List.copyOf(results))
                        .general(general)
                        .notes(notes.stream().distinct().toList())
                        .problems(request.problems())
                        .build()
                        .withGaps(gaps.stream().distinct().toList()),
                links != null && links.files().offline());
    }

    private static BuildCheck check(
            ChosenBuild chosen, List<Finding> others, RunFacts facts, Registry registry, Instant now, Answers answers) {
        Release release = Release.of(chosen.build(), chosen.channel(), registry, now);
        if (release.app() == null) {
            // A key that was given counts although nothing is known of the app.
            List<Counted> counted =
                    Release.counted(chosen.build(), chosen.channel(), facts.keyedForAll(List.of(chosen), registry));
            release = new Release(chosen.build(), chosen.channel(), registry, now, null, counted);
        }
        List<Finding> rejections =
                chosen.build() instanceof AndroidBuild android ? Filters.rejections(android) : List.of();
        return ReleaseCheck.run(
                        release,
                        Stream.concat(rejections.stream(), others.stream()).toList(),
                        answers)
                .withSummary(PreviousRelease.summarise(chosen, release.counted()), null);
    }

    /** Of several builds, those of the previous release's app are compared with it, the rest with their own. */
    private static List<BuildCheck> compared(Request request, List<BuildCheck> checks, Registry registry, Instant now) {
        List<BuildCheck> results = new ArrayList<>(checks);
        Previous previous = request.previous();
        for (int i = 0; i < checks.size(); i++) {
            BuildCheck check = checks.get(i);
            Build build = request.builds().get(i).build();
            if (previous == null) {
                results.set(i, Releases.compared(check, build, registry));
                continue;
            }
            PreviousRelease earlier = previous.get(
                    check.channel(),
                    chosen -> check(chosen, List.of(), request.facts(), registry, now, Answers.OFFLINE));
            Predicate<BuildCheck> sameApp =
                    each -> each.platform() == earlier.check().platform()
                            && each.packageName().equals(earlier.check().packageName());
            if ((sameApp.test(check) || checks.stream().noneMatch(sameApp))
                    && (check.variant() == null || check.channel() != Channel.DEBUG)) {
                results.set(i, earlier.compare(check, build, registry));
            } else {
                results.set(i, Releases.compared(check, build, registry));
            }
        }
        return results;
    }

    /** The verdict stands even where the registry can only be read, with a note that says so. */
    private static Optional<String> remember(
            Request request, List<BuildCheck> checks, List<BuildCheck> former, Registry registry) {
        Supplier<Workspace> workspace = request.facts().workspace();
        if (workspace == null || request.installed() != null) {
            return Optional.empty();
        }
        try {
            List<BuildCheck> added = new ArrayList<>();
            for (BuildCheck check : checks) {
                if (check.variant() != null || request.facts().soleSource().isEmpty()) {
                    continue;
                }
                if (former.stream()
                        .anyMatch(old -> old.file().equals(check.file()) && old.channel() == check.channel())) {
                    workspace.get().checks().revise(check, registry);
                } else {
                    added.add(check);
                }
            }
            if (!added.isEmpty()) {
                workspace.get().checks().add(added, registry);
            }
            // An old build that is only judged again does not become the last one.
            workspace.get().places().remember(former.isEmpty() ? checks : added);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of("The check was not added to the past checks. " + e.getMessage() + ".");
        }
    }
}
