package whorl.cli;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import whorl.google.Permission;
import whorl.google.session.Account;
import whorl.google.session.SessionState;
import whorl.io.Json;
import whorl.model.Words;

@Command(description = "Say which Google account is signed in, and what it has granted.")
final class WhoamiCommand implements Callable<Integer> {
    private final Context context;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    WhoamiCommand(Context context) {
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
    static void print(Context context, SessionState state, boolean json) {
        Account account = state.account();
        Terminal terminal = context.terminal();
        if (json) {
            terminal.printJson(Json.object(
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
            terminal.print(context.text().line("Not signed in."));
        } else {
            terminal.print(context.text()
                    .line("Signed in as " + account.label()
                            + (state.phase() == SessionState.Phase.OFFLINE
                                    ? ", which Google could not be asked to confirm."
                                    : ".")));
            Arrays.stream(Permission.values())
                    .filter(permission -> permission.isIn(state.scopes()))
                    .forEach(permission ->
                            terminal.print(context.text().line("Whorl may " + permission.purpose() + ".")));
        }
        if (state.note() != null) {
            terminal.tell(state.note());
        }
    }
}
