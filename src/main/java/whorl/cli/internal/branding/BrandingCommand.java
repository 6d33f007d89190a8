package whorl.cli.internal.branding;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import whorl.branding.Brand;
import whorl.branding.Locales;
import whorl.branding.PreviewLocale;
import whorl.branding.Scope;
import whorl.cli.internal.options.FieldOptions;
import whorl.cli.internal.options.SiteOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.FactJson;
import whorl.io.FieldTexts;
import whorl.io.Json;
import whorl.model.Branding;
import whorl.model.Bytes;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.ImageHeader;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Words;
import whorl.report.JsonReport;
import whorl.report.Report;
import whorl.report.TerminalText;
import whorl.report.TextReport;
import whorl.workspace.BrandingOperation;
import whorl.workspace.Workspace;

@Command(description = "Print or change a project's branding, and check it. An empty value clears a field.")
public final class BrandingCommand implements Callable<Integer> {
    private final CommandContext context;

    @Spec
    private CommandSpec spec;

    @Option(names = "--logo", paramLabel = "FILE", description = "A square PNG, JPEG or BMP.")
    private @Nullable String logo;

    @Option(
            names = "--live",
            paramLabel = "TAG",
            description = "Print the address of Google's own screen in this language.")
    private @Nullable String live;

    @Option(names = "--scopes", description = "List the scope catalogue.")
    private boolean scopes;

    @Option(
            names = "--online",
            description = "Also fetch the home page and privacy policy, and check them for Google's review.")
    private boolean online;

    @Mixin
    private SiteOptions sites = new SiteOptions();

    @Option(names = "--strict", description = "Fail on warnings too.")
    private boolean strict;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    private BrandingCommand(CommandContext context) {
        this.context = context;
    }

    public static CommandSpec spec(CommandContext context) {
        CommandSpec spec = CommandSpec.forAnnotatedObject(new BrandingCommand(context));
        FactKind.BRANDING.fields().forEach(field -> spec.addOption(FieldOptions.option(FactKind.BRANDING, field)));
        return spec;
    }

    @Override
    public Integer call() {
        Locales locales = new Locales(context.home().locales());
        if (scopes) {
            return list(Scope.catalogue(), locales.find(Locales.ENGLISH));
        }
        Map<String, List<String>> given = FieldOptions.given(FactKind.BRANDING, spec);
        Workspace workspace = context.workspace();
        Project project = workspace
                .registry()
                .requireProject(requireNonNullElse(given.remove("project"), List.<String>of()).stream()
                        .findFirst()
                        .orElseThrow(() -> new InputException("--project is needed")));
        if (!given.isEmpty() || logo != null) {
            Brand old = Brand.of(project, workspace.registry());
            Fields fields = old.branding().fields();
            given.forEach(fields::setAll);
            workspace.editor().brand((Branding) FieldOptions.parse(FactKind.BRANDING, fields), newLogo(old));
        }
        Registry registry = workspace.registry();
        Brand brand = Brand.of(project, registry);
        if (live != null) {
            String address = brand.liveAddress(locales.find(live));
            context.print((json ? Json.pretty(Json.object("address", address)) : address) + "\n");
            return Exit.DONE;
        }
        Report report = check(brand, registry).failing(strict, false);
        print(brand, report, locales.find(Locales.ENGLISH));
        return report.passes() ? Exit.DONE : Exit.FINDINGS;
    }

    private Report check(Brand brand, Registry registry) {
        Instant now = context.clock().instant();
        return online || sites.mirror() != null
                ? BrandingOperation.checkWithPages(brand, sites.mirror(), registry, now, Progress.NONE)
                : BrandingOperation.check(brand, registry, now);
    }

    private @Nullable Bytes newLogo(Brand old) {
        if (logo == null) {
            return old.logo();
        }
        return logo.isEmpty() ? null : BrandingOperation.readImage(Path.of(logo));
    }

    private void print(Brand brand, Report report, PreviewLocale english) {
        ImageHeader header = brand.logo() == null ? null : ImageHeader.require(brand.logo());
        String image = header == null ? null : header.format() + " " + header.width() + "x" + header.height();
        if (json) {
            Map<String, @Nullable Object> details = Json.object(
                    "branding", FactJson.write(brand.branding()),
                    "logo", image,
                    "scopes", described(brand.scopes(), english));
            context.print(JsonReport.write(report, details));
            return;
        }
        TerminalText text = context.text();
        Fields fields = brand.branding().fields();
        FactKind.BRANDING
                .fields()
                .forEach(field -> text.labelled(
                        FieldTexts.label(FactKind.BRANDING, field.name()),
                        22,
                        fields.list(field.name()).isEmpty() ? "-" : String.join(", ", fields.list(field.name()))));
        text.labelled("Logo", 22, requireNonNullElse(image, "-"));
        brand.scopes()
                .forEach(scope -> text.labelled("Scope", 22, scope.name() + " (" + Words.of(scope.level()) + ")"));
        context.print(text.end() + TextReport.write(report, context.colour()));
    }

    private int list(List<Scope> all, PreviewLocale english) {
        if (json) {
            context.printJson(described(all, english));
        } else {
            context.printTable(
                    List.of("SCOPE", "CLASS", "LETS THE APP"),
                    all.stream()
                            .map(scope -> List.of(scope.name(), Words.of(scope.level()), scope.description(english))));
        }
        return Exit.DONE;
    }

    private static List<Map<String, @Nullable Object>> described(List<Scope> all, PreviewLocale english) {
        return all.stream()
                .map(scope -> Json.object(
                        "scope", scope.name(),
                        "class", scope.level(),
                        "description", scope.description(english)))
                .toList();
    }
}
