package whorl.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import whorl.branding.Brand;
import whorl.branding.LocaleFaults;
import whorl.branding.Locales;
import whorl.branding.Painter;
import whorl.branding.PreviewStyle;
import whorl.io.Config;
import whorl.io.Home;
import whorl.io.Json;
import whorl.io.Version;
import whorl.model.InputException;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.report.TerminalText;
import whorl.store.Health;
import whorl.store.RegistryStore;

@Command(description = "Report on this installation: versions, folders, keychain, fonts and registry.")
final class DoctorCommand implements Callable<Integer> {
    /** One locale for each script that the previews use. */
    private static final List<String> SCRIPTS =
            List.of("en-US", "el", "ru", "ar", "he", "hi", "bn", "ta", "th", "ja", "ko", "zh-CN", "zh-TW");

    private final Context context;
    private final List<String> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    DoctorCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Home home = context.home();
        String java = Runtime.version().toString();
        String runtime = System.getProperty("java.home");
        String system = System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                + System.getProperty("os.arch");
        String sqlite = attempt(Health::sqliteVersion);
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        checkWritable(home.folder());
        checkWritable(temporary);
        attempt(() -> new Config(home.config()));
        String tokens = attempt(() -> context.session().storage());
        Map<String, Set<String>> fonts = attempt(() -> missingFonts(home));
        boolean exists = Files.exists(home.registry());
        Health health = exists ? attempt(() -> RegistryStore.health(home.registry(), Duration.ofSeconds(5))) : null;
        if (health != null) {
            health.faults().forEach(fault -> problems.add(home.registry() + " is damaged: " + fault));
        }
        if (json) {
            context.terminal()
                    .printJson(Json.object(
                            "ok",
                            problems.isEmpty(),
                            "versions",
                            Json.object("whorl", Version.CURRENT, "java", java, "sqlite", sqlite, "system", system),
                            "folders",
                            Json.object(
                                    "data",
                                    home.folder().toString(),
                                    "runtime",
                                    runtime,
                                    "temporary",
                                    temporary.toString()),
                            "tokens",
                            tokens,
                            "missingFonts",
                            fonts,
                            "registry",
                            Json.object(
                                    "file",
                                    home.registry().toString(),
                                    "exists",
                                    exists,
                                    "format",
                                    health == null ? null : health.format(),
                                    "rows",
                                    health == null ? null : health.rows()),
                            "warnings",
                            warnings,
                            "problems",
                            problems));
        } else {
            TerminalText text = context.text();
            row(text, "Whorl", Version.CURRENT);
            row(text, "Java", java);
            row(text, "SQLite", sqlite);
            row(text, "System", system);
            row(text, "Data", home.folder().toString());
            row(text, "Runtime", runtime);
            row(text, "Temporary", temporary.toString());
            row(text, "Keychain", tokens == null ? null : "tokens are kept " + tokens);
            row(
                    text,
                    "Fonts",
                    fonts == null
                            ? null
                            : fonts.isEmpty() ? "every script is drawn" : "missing for " + Texts.list(fonts.keySet()));
            row(text, "Registry", !exists ? "none yet" : health == null ? null : describe(health));
            text.end();
            warnings.forEach(warning -> row(text, "Warning", warning));
            problems.forEach(problem -> row(text, "Problem", problem));
            context.terminal()
                    .print(text.line(
                            problems.isEmpty() ? "No problems." : Texts.count(problems.size(), "problem") + "."));
        }
        return problems.isEmpty() ? Exit.DONE : Exit.FINDINGS;
    }

    /** One broken part must not hide the state of the others. */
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

    /** The packages to install, for each locale that lacks glyphs. */
    private Map<String, Set<String>> missingFonts(Home home) {
        Locales locales = new Locales(home.locales());
        Brand brand = Brand.of(new Project("example", null, null, null), Registry.EMPTY);
        PreviewStyle style = new PreviewStyle(PreviewStyle.Width.PHONE, PreviewStyle.Theme.LIGHT);
        Map<String, Set<String>> missing = new LinkedHashMap<>();
        try {
            Painter painter = context.painter();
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

    private static void row(TerminalText text, String label, @Nullable String value) {
        text.line(label + " ".repeat(11 - label.length()) + requireNonNullElse(value, "unknown; see below"));
    }
}
