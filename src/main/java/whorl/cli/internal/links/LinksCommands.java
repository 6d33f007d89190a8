package whorl.cli.internal.links;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import whorl.cli.internal.registry.FactCommands;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.io.Json;
import whorl.model.FactKind;
import whorl.model.Route;
import whorl.model.Words;
import whorl.report.TerminalText;

/** The group of link commands. */
public final class LinksCommands {
    private LinksCommands() {}

    public static CommandSpec spec(CommandContext context) {
        CommandSpec group = CommandSpec.create();
        group.usageMessage().description("Which app opens a link, and is that the right one?");
        return group.addSubcommand("check", new CommandLine(new LinksCheckCommand(context)))
                .addSubcommand("resolve", new CommandLine(new ResolveCommand(context)))
                .addSubcommand("order", new CommandLine(new OrderCommand(context)))
                .addSubcommand("route", new CommandLine(new RouteCommand(context)))
                .addSubcommand("statements", new CommandLine(new StatementsCommand(context)))
                .addSubcommand("generate", new CommandLine(new GenerateCommand(context)))
                .addSubcommand("saved", new FactCommands(context, FactKind.SAVED_LINK).spec());
    }

    static int print(CommandContext context, Route route, boolean json) {
        if (json) {
            context.printJson(Json.object(
                    "outcome", route.outcome(),
                    "app", route.app(),
                    "candidates", route.candidates(),
                    "steps", route.steps()));
            return Exit.DONE;
        }
        TerminalText text = context.text();
        for (int i = 0; i < route.steps().size(); i++) {
            text.labelled((i + 1) + ".", 4, route.steps().get(i));
        }
        context.print(text.add(TerminalText.Style.BOLD, Words.of(route.outcome()))
                .line(route.app() == null ? "" : "  " + route.app()));
        return Exit.DONE;
    }
}
