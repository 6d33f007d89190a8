package whorl.cli.internal.branding;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.artifact.BuildReader;
import whorl.branding.Brand;
import whorl.branding.LocaleFaults;
import whorl.branding.Locales;
import whorl.branding.PreviewExport;
import whorl.branding.PreviewLocale;
import whorl.branding.PreviewStyle;
import whorl.cli.internal.options.FieldOptions;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.ImageFile;
import whorl.model.Branding;
import whorl.model.Build;
import whorl.model.FactKind;
import whorl.model.InputException;
import whorl.model.Logo;
import whorl.model.Progress;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.report.Report;
import whorl.report.ReportFormat;

@Command(
        description = "Draw the sign-in button and consent screens as PNG files and a contact sheet. Needs no display.")
public final class PreviewCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(names = "--project", required = true, paramLabel = "ID", description = "The project.")
    private String project;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Gets TAG/*.png and index.html.")
    private Path out;

    @Option(names = "--locale", split = ",", paramLabel = "TAG", description = "Repeatable. Default: every locale.")
    private List<String> tags = new ArrayList<>();

    @Option(names = "--width", paramLabel = "WIDTH", description = "phone (the default) or desktop.")
    private PreviewStyle.Width width = PreviewStyle.Width.PHONE;

    @Option(names = "--theme", paramLabel = "THEME", description = "light (the default) or dark.")
    private PreviewStyle.Theme theme = PreviewStyle.Theme.LIGHT;

    @Option(
            names = "--slot",
            paramLabel = "SLOT",
            description = "The button's room for this run: icon, standard, wide, or a size such as 280x48.")
    private @Nullable String slot;

    @Option(names = "--mark", paramLabel = "FILE", description = "Google's official G, in place of the placeholder.")
    private @Nullable Path mark;

    @Option(
            names = "--build",
            paramLabel = "FILE",
            description = "An APK or bundle. Its copy of Google's button label is drawn, in every locale that it has.")
    private @Nullable Path build;

    @Option(names = "--strict", description = "Exit 1 if text is cut.")
    private boolean strict;

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public PreviewCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Registry registry = facts.registry(context);
        Brand stored = Brand.of(registry.requireProject(project), registry);
        Brand brand = slot == null
                ? stored
                : stored.with(
                        (Branding) FieldOptions.parse(
                                FactKind.BRANDING, stored.branding().fields().set("slot", slot)),
                        stored.logo());
        Build labelled = build == null
                ? null
                : new BuildReader(null, Progress.NONE)
                        .read(build)
                        .orElseThrow(() -> new InputException(build + ": this is no APK or app bundle"));
        Locales known = new Locales(context.home().locales()).withLabelsOf(labelled);
        Map<String, PreviewLocale> locales = new LinkedHashMap<>();
        (tags.isEmpty()
                        ? known.all().stream().map(PreviewLocale::tag)
                        : tags.stream().map(Texts::trim))
                .forEach(tag -> locales.put(tag, known.find(tag)));
        Path image = mark != null
                ? mark
                : Files.exists(context.home().mark()) ? context.home().mark() : null;
        List<LocaleFaults> faults = new PreviewExport(
                        context.painter(),
                        brand,
                        image == null ? null : ImageFile.read(image, Logo.LARGEST),
                        new PreviewStyle(width, theme))
                .write(locales, out, context.streams().progress("drawing"));
        List<String> notes = new ArrayList<>(
                faults.stream().flatMap(each -> each.fontNote().stream()).toList());
        if (build != null) {
            long google = locales.values().stream()
                    .filter(PreviewLocale::hasGoogleLabel)
                    .count();
            notes.add(
                    google == 0
                            ? build + " does not carry Google's button label in these locales, so"
                                    + " all texts are Whorl's."
                            : "The sign-in button has Google's own label, from the build, in "
                                    + Texts.count(google, "locale") + ".");
        }
        notes.add("Wrote " + Texts.count(locales.size(), "locale") + "; open " + out.resolve("index.html") + ". "
                + PreviewExport.CAVEAT);
        Report report = new Report(
                "Previews",
                List.of(),
                registry.judged(faults.stream()
                        .flatMap(each -> each.findings(brand.branding().project()).stream())
                        .distinct()
                        .toList()),
                notes,
                List.of(),
                strict,
                context.clock().instant());
        context.print((json ? ReportFormat.JSON : ReportFormat.TEXT).write(report, context.colour()));
        return report.passes() ? Exit.DONE : Exit.FINDINGS;
    }
}
