package whorl.cli.internal.google;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.google.Permission;
import whorl.google.session.Account;
import whorl.google.session.SessionState;
import whorl.io.Json;
import whorl.model.Words;

@Command(description = "Say which Google account is signed in, and what it has granted.")
public final class WhoamiCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public WhoamiCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        SessionState state = context.restoredSession().state();
        print(context, state, json);
        return state.phase() == SessionState.Phase.SIGNED_OUT || state.phase() == SessionState.Phase.OFFLINE
                ? Exit.UNAVAILABLE
                : Exit.DONE;
    }
    /** The state, as login prints it too. */
    static void print(CommandContext context, SessionState state, boolean json) {
        Account account = state.account();
        if (json) {
            context.printJson(Json.object(
                    "state",
                    Words.of(state.phase()),
                    "id",
                    account == null ? null : account.id(),
                    "email",
                    account == null ? null : account.email(),
                    "name",
                    account == null ? null : account.name(),
                    "scopes",
                    List.copyOf(state.scopes()),
                    "lacking",
                    state.lacking() == null ? null : Words.of(state.lacking()),
                    "locked",
                    state.locked(),
                    "note",
                    state.note()));
        } else if (account == null) {
            context.print(context.text().line("Not signed in."));
        } else {
            context.print(context.text()
                    .line("Signed in as " + account.label()
                            + (state.phase() == SessionState.Phase.OFFLINE
                                    ? ", which Google could not be asked to confirm."
                                    : ".")));
            Arrays.stream(Permission.values())
                    .filter(permission -> permission.isIn(state.scopes()))
                    .forEach(permission ->
                            context.print(context.text().line("Whorl may " + permission.purpose() + ".")));
        }
        if (state.note() != null) {
            context.tell(state.note());
        }
    }
}
