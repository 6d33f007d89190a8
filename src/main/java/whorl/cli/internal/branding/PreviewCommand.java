package whorl.cli.internal.branding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.artifact.BuildReader;
import whorl.branding.Brand;
import whorl.branding.Locales;
import whorl.branding.PreviewStyle;
import whorl.cli.internal.options.FieldOptions;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.model.Branding;
import whorl.model.Build;
import whorl.model.Bytes;
import whorl.model.FactKind;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Registry;
import whorl.report.Report;
import whorl.report.ReportFormat;
import whorl.workspace.BrandingOperation;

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
        Bytes image = mark == null ? BrandingOperation.savedMark(context.home()) : BrandingOperation.readImage(mark);
        BrandingOperation.Request request =
                new BrandingOperation.Request(brand, known, tags, image, new PreviewStyle(width, theme), out);
        Report report = BrandingOperation.preview(
                        request, context.painter(), context.streams().progress("drawing"))
                .report(registry, build, strict, context.clock().instant());
        context.print((json ? ReportFormat.JSON : ReportFormat.TEXT).write(report, context.colour()));
        return report.passes() ? Exit.DONE : Exit.FINDINGS;
    }
}
