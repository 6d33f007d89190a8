package whorl.workspace;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import whorl.google.Access;
import whorl.google.GoogleSettings;
import whorl.google.sync.Registrar;
import whorl.google.sync.Remote;
import whorl.importer.Import;
import whorl.io.Config;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.io.internal.ProjectSettings;
import whorl.links.SiteFiles;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Change;
import whorl.model.Channel;
import whorl.model.Draft;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.store.LocalValues;
import whorl.store.Operation;
import whorl.store.RegistryStore;

/** One registry with its settings. Every method may touch the disk, so the window calls none on its own thread. */
public final class Workspace implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 5;
    private static final String AUTHOR = "user.name";

    private final Home home;
    private final Clock clock;
    private final Config config;
    private final RegistryStore store;
    private final FactStore facts;
    private final @Nullable SharedFile registryFile;
    private final PastChecks checks;

    public Workspace(Home home, Clock clock) {
        this(home, clock, null);
    }

    /** With an export, that file stands in for the stored registry. A missing one is empty until the first change. */
    public Workspace(Home home, Clock clock, @Nullable Path export) {
        registryFile = export == null ? null : new SharedFile(export, clock);
        this.home = home;
        this.clock = clock;
        config = new Config(home.config());
        store = new RegistryStore(
                registryFile == null ? home.registry() : localStateOf(registryFile.path(), home),
                Duration.ofSeconds(
                        config.value("registry.waitSeconds", Workspace::seconds).orElse(PATIENCE_SECONDS)),
                clock);
        facts = registryFile == null ? new StoredFacts(store) : new RegistryFile(registryFile, store);
        checks = new PastChecks(store, facts);
        store.setAuthor(config.text(AUTHOR).orElse(null));
    }

    /** Past checks and remembered places stay out of the repository, and apart from those of other registries. */
    private static Path localStateOf(Path export, Home home) {
        String name = UUID.nameUUIDFromBytes(export.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
        return new Home(home.folder().resolve("projects").resolve(name)).registry();
    }

    /** The export that stands in for the stored registry, by its real path. */
    public Optional<Path> registryFile() {
        return Optional.ofNullable(registryFile).map(SharedFile::path);
    }

    /**
     * The registry file, by its real path, that a file or folder is judged against; empty for the stored registry. A file
     * outside any project, such as a download, stays with this workspace.
     */
    public Optional<Path> registryFileFor(Path opened) {
        Optional<ProjectSettings> settings = ProjectSettings.find(opened);
        if (settings.isEmpty() && !Files.isDirectory(opened)) {
            return registryFile();
        }
        return settings.map(ProjectSettings::registry).map(file -> new SharedFile(file, clock).path());
    }

    public boolean isRegistryFile(Path file) {
        return registryFile != null && registryFile.path().equals(new SharedFile(file, clock).path());
    }

    /** Refuses what only the stored registry has: history, undo and backups. */
    private void requireStored() {
        if (registryFile != null) {
            throw keptByGit(registryFile.path());
        }
    }

    /** The answer to a request for the history, an undo or a backup of a registry file. */
    public static InputException keptByGit(Path file) {
        return new InputException("the registry is the file " + file
                + ", so git keeps its history: 'git log -p' and 'git diff' show the file's changes, and"
                + " 'git restore' takes back those that are not committed");
    }

    static int seconds(String text) {
        if (!text.matches("[0-9]{1,4}")) {
            throw new InputException(Texts.quote(text) + " is not a number of seconds");
        }
        return Integer.parseInt(text);
    }

    public Home home() {
        return home;
    }

    public Config config() {
        return config;
    }

    public Clock clock() {
        return clock;
    }

    public Registry registry() {
        return facts.registry();
    }

    /** A fresh view of the sites, for one check. */
    public SiteFiles siteFiles() {
        return SiteFiles.from(config);
    }

    public LocalValues local() {
        return store.local();
    }

    public Editor editor() {
        return new Editor(facts, clock);
    }

    public List<Change> apply(Import files) {
        return facts.edit(files.summary(), clock.instant(), (registry, draft) -> files.applyTo(registry, draft));
    }

    public List<Change> apply(String summary, Remote remote) {
        return facts.edit(summary, clock.instant(), remote::applyTo);
    }

    List<Change> edit(String summary, BiConsumer<Registry, Draft> change) {
        return facts.edit(summary, clock.instant(), change);
    }

    /** Adds fingerprints to an app in Firebase, and stores what Google then confirms. */
    public List<Change> register(Access access, App app, List<Fingerprint> hashes) {
        Remote remote = new Registrar(GoogleSettings.from(config), access, clock).register(app, hashes);
        if (!remote.problems().isEmpty()) {
            throw new InputException(remote.problems().get(0).message());
        }
        return apply("Register a key of " + app.id(), remote);
    }

    public Optional<Operation> undo() {
        requireStored();
        return store.undo();
    }

    /** To the given file, or else to the backups folder. */
    public Path backUp(@Nullable Path file) {
        requireStored();
        return store.backUp(file);
    }

    public List<Operation> history(int count) {
        requireStored();
        return store.history(count);
    }

    /** The name under which changes are recorded. */
    public Optional<String> author() {
        return store.author();
    }

    /** Saves that name in the settings; an empty one records none. */
    public void setAuthor(String typed) {
        String name = Texts.trim(typed);
        if (!name.matches("[^\\p{Cc}\\p{Zl}\\p{Zp}\\\\#\"]{0,100}")) {
            throw new InputException("a name has up to 100 characters on one line, and no #, \\ or double quote");
        }
        Config.update(home.config(), Map.of(AUTHOR, name));
        store.setAuthor(name.isEmpty() ? null : name);
    }

    /** Who made each operation of the history, by its ID, where that is known. */
    public Map<Long, String> authors() {
        return store.authors();
    }

    public MergeOperation merging(Path file) {
        if (isRegistryFile(file)) {
            throw new InputException(
                    file + ": is the registry itself here. To merge the stored registry with it, run 'whorl"
                            + " merge' with --isolated");
        }
        return new MergeOperation(store, facts, clock, file, () -> {});
    }

    public List<Change> changesOf(Operation operation) {
        return store.changesOf(operation);
    }

    /** Checks a build against the stored registry, and remembers the result. */
    public BuildCheck check(Build build, Channel channel) {
        return check(build, channel, List.of());
    }

    /** The same after a change of the registry or channel; it takes the former check's place. */
    public BuildCheck recheck(Build build, Channel channel, BuildCheck former) {
        return check(build, channel, List.of(former));
    }

    private BuildCheck check(Build build, Channel channel, List<BuildCheck> former) {
        CheckOperation.Request request =
                CheckOperation.Request.of(List.of(new ChosenBuild(build, channel)), RunFacts.stored(this));
        return CheckOperation.run(request, former).report().builds().get(0);
    }

    /** Each under its file's full path, so that it can be checked again from any folder. */
    public void remember(List<BuildCheck> checks) {
        this.checks.add(checks, registry());
    }

    /** Newest first. One whose facts have changed has a gap that says so. */
    public List<BuildCheck> pastChecks() {
        return checks.all();
    }

    public PastChecks checks() {
        return checks;
    }

    public AppPlaces places() {
        return new AppPlaces(local());
    }

    /** A number that changes whenever another process has written to the registry. */
    public long outsideChanges() {
        return store.outsideChanges()
                + registryFile()
                        .map(file -> FileAccess.stamp(file.toString()).hashCode())
                        .orElse(0);
    }

    @Override
    public void close() {
        store.close();
    }
}
