package whorl.cli.internal.shared;

import java.io.Console;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.branding.Painter;
import whorl.google.session.Session;
import whorl.io.Config;
import whorl.io.Home;
import whorl.io.Json;
import whorl.io.OperatingSystem;
import whorl.io.internal.ProjectSettings;
import whorl.model.InputException;
import whorl.model.internal.Secrets;
import whorl.report.TerminalText;
import whorl.workspace.Workspace;

/** What every command works with. The registry is opened only if a command asks for it. */
public final class CommandContext implements AutoCloseable {
    private final Streams streams;
    private final Map<String, String> environment;
    private final Clock clock;
    private final Supplier<Painter> painter;
    private @Nullable Workspace workspace;
    private @Nullable Session session;
    private Path checked = Path.of("");
    private boolean isolated;
    private Optional<ProjectSettings> settings = Optional.empty();
    private boolean lookedForSettings;

    public CommandContext(Streams streams, Map<String, String> environment, Clock clock, Supplier<Painter> painter) {
        this.painter = painter;
        this.streams = streams;
        this.environment = environment;
        this.clock = clock;
    }

    public Streams streams() {
        return streams;
    }

    public Map<String, String> environment() {
        return environment;
    }

    public Path userHome() {
        return Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    }

    public Clock clock() {
        return clock;
    }

    public Painter painter() {
        return painter.get();
    }

    public Home home() {
        return Home.from(environment);
    }

    public Config config() {
        return new Config(home().config());
    }

    /** Says where to look for whorl.toml, in place of the current folder. Call it before the settings are used. */
    public synchronized void lookForSettingsFrom(Path path) {
        checked = path;
    }

    /** Ignores whorl.toml. */
    public synchronized void isolate() {
        isolated = true;
    }

    public synchronized boolean isIsolated() {
        return isolated;
    }

    public synchronized Optional<ProjectSettings> settings() {
        if (!lookedForSettings && !isolated) {
            // A build that was downloaded to another folder belongs to the project that the person is in.
            settings = ProjectSettings.find(checked)
                    .or(() -> Files.isRegularFile(checked) ? ProjectSettings.find(Path.of("")) : Optional.empty());
            lookedForSettings = true;
        }
        return settings;
    }

    private Optional<Path> registryFile() {
        return settings().map(ProjectSettings::registry);
    }

    /** Refuses a command that only the stored registry has, where the settings name a file. */
    public void requireStoredRegistry() {
        registryFile().ifPresent(file -> {
            throw new InputException(
                    Workspace.keptByGit(file).getMessage() + ". For the stored registry, add --isolated");
        });
    }

    public synchronized Workspace workspace() {
        if (workspace == null) {
            Path file = registryFile().orElse(null);
            workspace = new Workspace(home(), clock, file);
            if (file != null) {
                tell("using the registry in " + file
                        + (Files.exists(file) ? "" : ", which the first change will create"));
            }
        }
        return workspace;
    }

    public synchronized Session session() {
        if (session == null) {
            session = new Session(home(), environment, clock);
        }
        return session;
    }

    /** The session with its saved sign-in picked up. A person at the terminal is asked to unlock it. */
    public Session restoredSession() {
        Session restored = session();
        restored.restore();
        Console console = streams.console();
        if (restored.state().locked() && console != null) {
            char[] passphrase = console.readPassword("Passphrase of the saved sign-in (Enter to skip): ");
            if (passphrase != null && passphrase.length > 0) {
                restored.unlock(passphrase);
            }
        }
        return restored;
    }

    public boolean colour() {
        // Windows' old console prints the escapes as text, and sets none of these.
        boolean capable = OperatingSystem.current() != OperatingSystem.WINDOWS
                || Stream.of("WT_SESSION", "TERM", "TERM_PROGRAM", "ANSICON", "ConEmuANSI")
                        .anyMatch(environment::containsKey);
        return capable
                && streams.console() != null
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"));
    }

    public TerminalText text() {
        return new TerminalText(colour());
    }

    public void print(Object text) {
        streams.out().print(text);
        streams.out().flush();
    }

    public void printJson(Object value) {
        print(Json.pretty(Secrets.maskAll(List.of(value)).get(0)) + "\n");
    }

    public void printTable(List<String> headings, Stream<List<String>> rows) {
        print(text().table(headings, rows.toList()));
    }

    /** A line for the person, apart from the results. */
    public void tell(String message) {
        streams.err().print("whorl: " + TerminalText.safe(Secrets.mask(message)) + "\n");
        streams.err().flush();
    }

    @Override
    public synchronized void close() {
        if (workspace != null) {
            workspace.close();
        }
    }
}
