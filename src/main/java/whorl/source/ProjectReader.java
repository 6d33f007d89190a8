package whorl.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.io.internal.ProjectSettings;
import whorl.model.Build;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.model.internal.UnreadApp;
import whorl.source.code.CodeIndex;
import whorl.source.expo.ExpoReader;
import whorl.source.files.Computer;
import whorl.source.files.ProjectTree;
import whorl.source.files.internal.BuildInputs;
import whorl.source.gradle.GradleReader;
import whorl.source.internal.env.EasProfiles;
import whorl.source.internal.env.EasUpload;
import whorl.source.xcode.XcodeReader;

/** Reads every app of a project folder. A file that cannot be read costs only the variants that need it. */
public final class ProjectReader {
    private static final int MOST_APPS = 200;
    private static final int MOST_PROFILES = 100;
    private static final Pattern FACTS = Pattern.compile(
            "(?i)(.*google-services.*\\.json|.*GoogleService-Info.*\\.plist|client_secret.*\\.json|client_.*\\.plist|(deployment|upload|hybrid_\\w+)_cert\\w*\\.der)");
    private static final Pattern STAND_IN =
            Pattern.compile("(?i).*(mock|sample|example|dummy|template|fake|placeholder).*");

    /**
     * What a project holds.
     *
     * @param facts its files from Google and Play, by the names that messages give them
     */
    public record Contents(List<Build> variants, Map<String, Path> facts, List<String> problems, List<String> notes) {}

    private final Computer computer;
    private final List<Path> env;
    private final boolean isolated;

    public ProjectReader(Computer computer) {
        this(computer, List.of(), false);
    }

    /** With files of variables that every build is given, and if {@code isolated}, without the project's whorl.toml. */
    public ProjectReader(Computer computer, List<Path> env, boolean isolated) {
        this.computer = computer;
        this.env = env;
        this.isolated = isolated;
    }

    /** Nothing if the folder holds no app's source. */
    public Optional<Contents> read(Path folder) {
        ProjectTree tree = ProjectTree.of(folder);
        Predicate<Path> chosen = path -> path.startsWith(tree.chosen());
        List<Path> expo = ExpoReader.folders(tree).stream().filter(chosen).toList();
        Predicate<Path> built = file -> !EasUpload.isRegenerated(tree, expo, file);
        List<Path> scripts = GradleReader.scripts(tree).stream().filter(built).toList();
        List<Path> projects = XcodeReader.projects(tree).stream().filter(built).toList();
        List<Path> all = Stream.of(scripts, projects, expo)
                .flatMap(List::stream)
                .filter(chosen)
                .toList();
        UnreadApps finder = new UnreadApps(tree, scripts, projects);
        List<UnreadApp> unread = tree.under(tree.chosen()).stream()
                .flatMap(file -> finder
                        .of(file)
                        .filter(app -> Examples.around(tree, file).isEmpty())
                        .stream())
                .toList();
        List<Path> shipped =
                all.stream().filter(app -> Examples.around(tree, app).isEmpty()).toList();
        Optional<Contents> contents = read(tree, shipped, scripts, projects);
        if (contents.isEmpty() && !unread.isEmpty()) {
            throw new InputException(unread.stream()
                    .map(app -> app.what() + " " + app.next())
                    .collect(joining(" "))
                    .replaceFirst("\\.$", ""));
        }
        List<String> examples = all.stream()
                .flatMap(app -> Examples.around(tree, app).stream())
                .map(tree::shown)
                .distinct()
                .toList();
        if (contents.isEmpty()) {
            // Where the examples are all there is, they are what the person means.
            return examples.isEmpty() ? contents : read(tree, all, scripts, projects);
        }
        Contents found = contents.orElseThrow();
        List<String> notes = new ArrayList<>(found.notes());
        unread.forEach(app -> notes.add(app.note()));
        if (!examples.isEmpty()) {
            notes.add("Not checked, being a library's examples: " + Texts.list(examples)
                    + ". Name such a folder to check it.");
        }
        return Optional.of(new Contents(found.variants(), found.facts(), found.problems(), notes));
    }

    /** Reads some of the tree's apps, each given by its script, Xcode project or Expo folder. */
    private Optional<Contents> read(ProjectTree tree, List<Path> apps, List<Path> scripts, List<Path> projects) {
        if (apps.isEmpty()) {
            return Optional.empty();
        }
        if (apps.size() > MOST_APPS) {
            throw new InputException(tree.shown(tree.chosen()) + ": holds more than the limit of " + MOST_APPS
                    + " apps; name one app's folder");
        }
        CodeIndex index = new CodeIndex(tree);
        Set<String> problems = new LinkedHashSet<>();
        Consumer<InputException> faults = fault -> problems.add(fault.getMessage());
        GradleReader gradle = new GradleReader(index, computer);
        List<Supplier<List<Build>>> readers = new ArrayList<>();
        scripts.stream().filter(apps::contains).forEach(script -> readers.add(() -> gradle.read(script, faults)));
        projects.stream()
                .filter(apps::contains)
                .forEach(project -> readers.add(() -> new XcodeReader(index).read(project, faults)));
        ExpoReader.folders(tree).stream()
                .filter(apps::contains)
                .forEach(app -> readers.add(() -> expo(index, app, scripts, projects)));
        SettingsApplier settings = new SettingsApplier(
                tree,
                isolated
                        ? null
                        : ProjectSettings.find(Path.of(tree.shown(tree.chosen())))
                                .orElse(null),
                env);
        List<Build> variants = new ArrayList<>();
        for (Supplier<List<Build>> reader : readers) {
            Progress.stopIfCancelled();
            try {
                variants.addAll(settings.read(reader));
            } catch (InputException e) {
                faults.accept(e);
            }
        }
        if (variants.isEmpty() && problems.isEmpty()) {
            return Optional.empty();
        }
        List<String> notes = new ArrayList<>(tree.notes());
        notes.addAll(index.notes());
        if (problems.isEmpty()) {
            settings.requireEachTableUsed(variants);
        }
        notes.addAll(settings.notes());
        return Optional.of(
                new Contents(withSignIn(variants, notes), facts(tree, variants), List.copyOf(problems), notes));
    }

    /** A native project that is in the folder has the last word over Expo's config. */
    private static List<Build> expo(CodeIndex index, Path app, List<Path> scripts, List<Path> projects) {
        List<Platform> platforms = Stream.of(Platform.ANDROID, Platform.IOS)
                .filter(platform -> (platform == Platform.ANDROID ? scripts : projects)
                        .stream().noneMatch(file -> file.startsWith(app.resolve(Words.of(platform)))))
                .toList();
        if (platforms.isEmpty()) {
            return List.of();
        }
        ProjectTree tree = index.tree();
        List<String> profiles = EasProfiles.in(tree, app)
                .map(eas -> eas.names().stream()
                        .sorted(Comparator.comparing(name -> !name.equals(BuildInputs.PRODUCTION)))
                        .toList())
                .filter(names -> !names.isEmpty())
                .orElse(List.of(BuildInputs.PRODUCTION));
        if (profiles.size() > MOST_PROFILES) {
            throw new InputException(tree.shown(app.resolve("eas.json")) + ": has more than the limit of "
                    + MOST_PROFILES + " profiles");
        }
        return profiles.stream()
                .flatMap(profile -> tree
                        .builtWith(inputs -> inputs.withProfile(profile), () -> {
                            ExpoReader reader = new ExpoReader(index, app);
                            return platforms.stream()
                                    .filter(reader::builds)
                                    .map(reader::read)
                                    .toList();
                        })
                        .stream())
                .toList();
    }

    /** Beside an app that signs in, those that neither sign in nor claim links are only named. */
    private static List<Build> withSignIn(List<Build> variants, List<String> notes) {
        Function<Build, SourceVariant> source = build -> requireNonNull(build.variant());
        if (variants.stream().noneMatch(build -> source.apply(build).signIn() == SourceVariant.SignIn.CODE)) {
            return variants;
        }
        Set<String> wanted = variants.stream()
                .map(source)
                .filter(variant -> variant.signIn() == SourceVariant.SignIn.CODE
                        || variant.places().containsKey(SourceVariant.Setting.LINKS))
                .map(SourceVariant::module)
                .collect(toSet());
        List<String> others = variants.stream()
                .map(build -> source.apply(build).module())
                .filter(module -> !wanted.contains(module))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            notes.add("Not checked, since their code shows no Google sign-in: " + Texts.list(others)
                    + ". Name such an app's own folder to check it.");
        }
        return variants.stream()
                .filter(build -> wanted.contains(source.apply(build).module()))
                .toList();
    }

    /** The files that are named as Google names them, and those that a variant is built with, whatever their names. */
    private static Map<String, Path> facts(ProjectTree tree, List<Build> variants) {
        Map<String, Path> facts = new LinkedHashMap<>();
        tree.under(tree.root()).stream()
                .filter(file -> FACTS.matcher(ProjectTree.name(file)).matches()
                        && !STAND_IN.matcher(ProjectTree.name(file)).matches())
                .forEach(file -> facts.put(tree.shown(file), file));
        variants.stream()
                .map(build -> requireNonNull(build.variant()).config())
                .filter(config -> !config.isMissing() && !config.file().isEmpty())
                // Last, so that no copy overrules them.
                .forEach(config -> facts.put(
                        config.file(), requireNonNullElse(facts.remove(config.file()), Path.of(config.file()))));
        return facts;
    }
}
