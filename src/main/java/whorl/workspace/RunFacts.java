package whorl.workspace;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.check.internal.context.Certificates;
import whorl.importer.Document;
import whorl.importer.FoundKey;
import whorl.importer.Import;
import whorl.links.Shipped;
import whorl.model.AndroidBuild;
import whorl.model.AndroidBuildBuilder;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Draft;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Signing;
import whorl.model.Source;
import whorl.model.SourceVariant;
import whorl.model.VariantChoicesBuilder;

/**
 * The facts that one operation runs against: a registry, and the files and keys that count for this run only.
 *
 * @param workspace holds the stored registry; absent where the files are all there is
 * @param keys further keys of the apps being checked, each with its role
 */
public record RunFacts(
        @Nullable Supplier<Workspace> workspace, List<Document> documents, List<FoundKey> keys, Clock clock) {
    /** Holds the keys of a package that no project has. */
    private static final Project THIS_RUN = new Project("this-run", null, null, null);

    public static RunFacts stored(Workspace workspace) {
        return new RunFacts(() -> workspace, List.of(), List.of(), workspace.clock());
    }

    public RunFacts with(List<Document> more) {
        return new RunFacts(
                workspace, Stream.concat(documents.stream(), more.stream()).toList(), keys, clock);
    }

    /** The workspace, if a result rests on nothing else and so describes the app's recorded state. */
    Optional<Workspace> soleSource() {
        return workspace != null && documents.isEmpty() && keys.isEmpty()
                ? Optional.of(workspace.get())
                : Optional.empty();
    }

    private Registry base() {
        return workspace == null ? Registry.EMPTY : workspace.get().registry();
    }

    /** Without this run's keys. */
    public Registry registry() {
        return documents.isEmpty()
                ? base()
                : Import.of(documents).preview(base()).registry();
    }

    List<String> files() {
        return documents.stream().map(Document::file).toList();
    }

    /** What a person should know of how the files were read. */
    public List<String> notes() {
        return Import.of(documents).fileNotes();
    }

    /** With this run's keys given to those of the apps that run on Android. */
    public Registry registryFor(Function<Registry, List<App>> apps) {
        Registry known = registry();
        return keyed(known, keys, apps.apply(known));
    }

    /** The same for the apps of some builds, which also get the keys of files that name no app. */
    Registry registryForBuilds(List<Build> builds) {
        Registry known = withoutLooseKeys().registry();
        return keyed(
                known,
                allKeys(),
                builds.stream()
                        .flatMap(build -> known.appsNamed(build.platform(), build.packageName()).stream())
                        .toList());
    }

    /**
     * The builds with the certificates that count. This run's keys count even for a package that the registry lacks.
     */
    List<Shipped> shipped(List<ChosenBuild> builds, Registry registry) {
        Registry keyed = keyedForAll(builds, registry);
        return builds.stream()
                .map(chosen -> Shipped.of(chosen.build(), chosen.channel(), keyed))
                .toList();
    }

    /** Only for finding the keys that count, since it takes each package for registered. */
    Registry keyedForAll(List<ChosenBuild> builds, Registry registry) {
        Registry keyed = registry;
        if (!allKeys().isEmpty()) {
            List<App> apps = builds.stream()
                    .map(ChosenBuild::build)
                    .filter(build -> build.platform() == Platform.ANDROID
                            && build.packageName().matches("[\\w.]+"))
                    .map(build -> App.of(THIS_RUN.id(), Platform.ANDROID, build.packageName()))
                    .toList();
            Draft draft = registry.draft();
            Stream.concat(Stream.of(THIS_RUN), apps.stream())
                    .forEach(fact -> draft.merge(fact, Source.typed(clock.instant())));
            keyed = keyed(draft.registry(), allKeys(), apps);
        }
        return keyed;
    }

    private static boolean isLoose(Document document) {
        return document.entries().isEmpty()
                && !document.keys().isEmpty()
                && document.keys().stream().allMatch(key -> key.app() == null);
    }

    private RunFacts withoutLooseKeys() {
        return new RunFacts(
                workspace,
                documents.stream().filter(document -> !isLoose(document)).toList(),
                keys,
                clock);
    }

    private List<FoundKey> allKeys() {
        return Stream.concat(
                        keys.stream(),
                        documents.stream().filter(RunFacts::isLoose).flatMap(document -> document.keys().stream()))
                .toList();
    }

    private Registry keyed(Registry registry, List<FoundKey> given, List<App> apps) {
        if (given.isEmpty()) {
            return registry;
        }
        Draft draft = registry.draft();
        Source source = new Source("typed", "a key given for this run", clock.instant());
        for (FoundKey key : given) {
            apps.stream()
                    .filter(app -> app.platform() == Platform.ANDROID)
                    .forEach(app -> draft.merge(key.asKey(app, requireNonNullElse(key.role(), Role.RELEASE)), source));
        }
        return draft.registry();
    }

    /** A key that is given for this run comes before the one that a project's settings name. */
    ChosenBuild outranking(ChosenBuild chosen) {
        SourceVariant variant = chosen.build().variant();
        if (variant == null
                || !variant.choices().hasKey()
                || !(chosen.build() instanceof AndroidBuild android)
                || keys.stream().noneMatch(key -> key.role() == Certificates.roleOf(variant))) {
            return chosen;
        }
        SourceVariant plain = variant.withChoices(VariantChoicesBuilder.builder(variant.choices())
                .sha1(null)
                .sha256(null)
                .build());
        return new ChosenBuild(
                AndroidBuildBuilder.builder(android)
                        .signing(new Signing(List.of(), List.of(), List.of(), List.of()))
                        .variant(plain)
                        .build(),
                chosen.channel(),
                chosen.fileStamp());
    }
}
