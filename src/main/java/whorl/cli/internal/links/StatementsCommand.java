package whorl.cli.internal.links;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.options.SiteOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.Json;
import whorl.links.SiteFiles;
import whorl.links.assetlinks.AssetLinks;
import whorl.report.TerminalText;

@Command(description = "List the valid statements of a site's assetlinks.json, and its problems.")
final class StatementsCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(paramLabel = "SITE", description = "A host, or https://HOST[:PORT].")
    private String site;

    @Mixin
    private SiteOptions sites = new SiteOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    StatementsCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        SiteFiles files = sites.files(context);
        AssetLinks file = files.assetLinks(site);
        if (json) {
            List<Object> statements = file.statements().stream()
                    .<Object>map(each -> each.site() != null
                            ? Json.object("relation", each.relation(), "site", each.site())
                            : Json.object(
                                    "relation", each.relation(),
                                    "package", each.packageName(),
                                    "sha256", each.sha256()))
                    .toList();
            context.printJson(Json.object("statements", statements, "problems", file.problems()));
        } else {
            TerminalText text = context.text();
            file.statements()
                    .forEach(each -> text.line(each.relation() + "  "
                            + requireNonNullElse(each.site(), each.packageName() + "  " + each.sha256())));
            file.problems().forEach(problem -> text.labelled("Problem", 9, problem));
            context.print(text);
        }
        files.requireOnline();
        return file.problems().isEmpty() ? Exit.DONE : Exit.FINDINGS;
    }
}
