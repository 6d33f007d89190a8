package whorl.cli.internal.google;

import static java.util.Objects.requireNonNullElse;

import java.io.Console;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.google.session.SessionState;
import whorl.io.Json;
import whorl.model.InputException;
import whorl.model.Texts;
import whorl.model.Words;

@Command(description = "Forget the Google sign-in on this machine.")
public final class LogoutCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(
            names = "--revoke",
            description = "First withdraw the grant at Google, for every client of the OAuth client's project.")
    private boolean revoke;

    @Option(names = "--yes", description = "Do not ask before revoking.")
    private boolean yes;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public LogoutCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        if (revoke) {
            Console console = context.streams().console();
            context.tell("revoking withdraws what your account granted to every client of the"
                    + " OAuth client's project, not only to Whorl");
            if (console != null
                    && !yes
                    && !Texts.lower(requireNonNullElse(console.readLine("Revoke? [y/N] "), ""))
                            .strip()
                            .matches("y|yes")) {
                throw new InputException("nothing was revoked");
            }
            (console == null ? context.session() : context.restoredSession()).disconnect();
        } else {
            context.session().signOut();
        }
        SessionState state = context.session().state();
        if (json) {
            context.printJson(Json.object(
                    "state", Words.of(state.phase()),
                    "revoked", revoke,
                    "note", state.note()));
        } else {
            context.print(context.text().line(revoke ? "Revoked and signed out." : "Signed out."));
        }
        if (state.note() != null) {
            context.tell(state.note());
        }
        return Exit.DONE;
    }
}
