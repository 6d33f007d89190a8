package whorl.workspace;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import whorl.branding.Brand;
import whorl.branding.LocaleFaults;
import whorl.branding.Locales;
import whorl.branding.Painter;
import whorl.branding.PreviewStyle;
import whorl.google.GoogleSettings;
import whorl.google.session.Session;
import whorl.io.Config;
import whorl.io.Home;
import whorl.io.Network;
import whorl.io.Version;
import whorl.model.InputException;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.store.Health;
import whorl.store.RegistryStore;

/** Examines this installation. One broken part does not hide the state of the others. */
public final class DoctorOperation {
    /** One locale for each script that the previews use. */
    private static final List<String> SCRIPTS =
            List.of("en-US", "el", "ru", "ar", "he", "hi", "bn", "ta", "th", "ja", "ko", "zh-CN", "zh-TW");

    /** The session and the painter are made only when they are examined, since that may fail. */
    public record Request(Home home, Supplier<Session> session, Supplier<Painter> painter) {}

    /**
     * What could not be examined is absent, and among the problems.
     *
     * @param missingFonts the packages to install, for each locale that lacks glyphs
     */
    public record Result(
            Home home,
            String java,
            String runtime,
            String system,
            Path temporary,
            @Nullable String sqlite,
            @Nullable String tokens,
            @Nullable Map<String, Set<String>> missingFonts,
            boolean hasRegistry,
            @Nullable Health health,
            @Nullable String proxy,
            @Nullable List<String> trusted,
            List<String> warnings,
            List<String> problems) {
        /** Each part with its state in words. */
        public Map<String, String> rows() {
            String unknown = "unknown; see below";
            Map<String, String> rows = new LinkedHashMap<>();
            rows.put("Whorl", Version.CURRENT);
            rows.put("Java", java);
            rows.put("SQLite", requireNonNullElse(sqlite, unknown));
            rows.put("System", system);
            rows.put("Data", home.folder().toString());
            rows.put("Runtime", runtime);
            rows.put("Temporary", temporary.toString());
            rows.put("Keychain", tokens == null ? unknown : "tokens are kept " + tokens);
            rows.put("Fonts", missingFonts == null ? unknown : describeFonts(missingFonts.keySet()));
            rows.put("Proxy", requireNonNullElse(proxy, unknown));
            rows.put("Trusted", trusted == null ? unknown : "certificates: " + Texts.list(trusted));
            String registryState = health == null ? unknown : describe(health);
            rows.put("Registry", hasRegistry ? registryState : "none yet");
            return rows;
        }
    }

    private final List<String> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private DoctorOperation() {}

    public static Result run(Request request) {
        return new DoctorOperation().examine(request);
    }

    private Result examine(Request request) {
        Home home = request.home();
        String sqlite = attempt(Health::sqliteVersion);
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        checkWritable(home.folder());
        checkWritable(temporary);
        Config config = attempt(() -> new Config(home.config()));
        if (config != null) {
            Settings.readers(config, home.config()).forEach(this::attempt);
        }
        String proxy = attempt(() ->
                Network.current().proxyFor(URI.create(GoogleSettings.GOOGLE)).orElse("none"));
        List<String> trusted = attempt(() -> Network.current().trusted());
        String tokens = attempt(() -> request.session().get().storage());
        Map<String, Set<String>> fonts = attempt(() -> missingFonts(home, request.painter()));
        boolean exists = Files.exists(home.registry());
        Health health = exists ? attempt(() -> RegistryStore.health(home.registry(), Duration.ofSeconds(5))) : null;
        if (health != null) {
            health.faults().forEach(fault -> problems.add(home.registry() + " is damaged: " + fault));
        }
        String system = System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                + System.getProperty("os.arch");
        return new Result(
                home,
                Runtime.version().toString(),
                System.getProperty("java.home"),
                system,
                temporary,
                sqlite,
                tokens,
                fonts,
                exists,
                health,
                proxy,
                trusted,
                warnings,
                problems);
    }

    private <T> @Nullable T attempt(Supplier<T> probe) {
        try {
            return probe.get();
        } catch (InputException e) {
            if (!problems.contains(e.getMessage())) {
                problems.add(e.getMessage());
            }
            return null;
        }
    }

    /** A folder that is not there yet is judged by the one in which it would be made. */
    private void checkWritable(Path folder) {
        Path existing = folder;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            problems.add(existing + " is not a folder that can be written to");
        }
    }

    private Map<String, Set<String>> missingFonts(Home home, Supplier<Painter> painters) {
        Locales locales = new Locales(home.locales());
        Brand brand = Brand.of(new Project("example", null, null, null), Registry.EMPTY);
        PreviewStyle style = new PreviewStyle(PreviewStyle.Width.PHONE, PreviewStyle.Theme.LIGHT);
        Map<String, Set<String>> missing = new LinkedHashMap<>();
        try {
            Painter painter = painters.get();
            for (String tag : SCRIPTS) {
                LocaleFaults faults =
                        painter.paint(brand, null, locales.find(tag), style).faults();
                faults.fontNote().ifPresent(note -> {
                    warnings.add(note);
                    missing.put(tag, faults.missingFonts());
                });
            }
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            // JavaFX fails in many ways on a system with no font at all.
            throw new InputException(
                    "previews cannot be drawn (" + e
                            + "); on Debian and Ubuntu, install libpangoft2-1.0-0, fontconfig and fonts-noto-core",
                    e);
        }
        return missing;
    }

    private static String describe(Health health) {
        String counts = health.rows().entrySet().stream()
                .filter(table -> table.getValue() > 0)
                .map(table -> table.getKey().replace('_', ' ') + ": " + table.getValue())
                .collect(Collectors.joining(", "));
        return (health.faults().isEmpty() ? "sound" : "damaged") + ", format " + health.format()
                + (health.format() < health.newestFormat()
                        ? " (the next use brings it to " + health.newestFormat() + ")"
                        : "")
                + (counts.isEmpty() ? "" : "; " + counts);
    }

    private static String describeFonts(Set<String> missing) {
        return missing.isEmpty() ? "every script is drawn" : "missing for " + Texts.list(missing);
    }
}
