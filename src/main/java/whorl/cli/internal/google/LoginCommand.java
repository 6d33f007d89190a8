package whorl.cli.internal.google;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.google.Permission;
import whorl.google.session.Session;
import whorl.google.session.SessionState;
import whorl.google.vault.Vault;
import whorl.io.Browser;
import whorl.model.InputException;

@Command(description = "Sign in to Google in the browser.")
public final class LoginCommand implements Callable<Integer> {
    private static final int LONGEST_WAIT = 3600;
    private final CommandContext context;

    @Option(names = "--no-browser", description = "Print the address to open on this machine, and wait.")
    private boolean noBrowser;

    @Option(
            names = "--client",
            paramLabel = "FILE",
            description = "The downloaded JSON of your Desktop client. It is needed once.")
    private @Nullable Path client;

    @Option(
            names = "--permission",
            paramLabel = "P",
            description = "Also ask for write-firebase, read-api-keys or read-play.")
    private @Nullable Permission permission;

    @Option(names = "--switch", description = "Choose another account.")
    private boolean chooseAccount;

    @Option(names = "--timeout", paramLabel = "S", description = "Seconds to wait for the browser (default: 300).")
    private int timeout = 300;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    public LoginCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        if (timeout < 1 || timeout > LONGEST_WAIT) {
            throw new InputException("--timeout takes 1 to " + LONGEST_WAIT + " seconds");
        }
        Session session = context.session();
        if (client != null) {
            session.useClient(client);
        }
        if (context.streams().console() != null && !chooseAccount) {
            context.restoredSession(); // a locked sign-in knows what to ask for again
        }
        session.signIn(permission, chooseAccount, this::show, this::passphrase, Duration.ofSeconds(timeout));
        SessionState state = session.state();
        WhoamiCommand.print(context, state, json);
        return state.lacking() == null ? Exit.DONE : Exit.UNAVAILABLE;
    }

    private void show(String address) {
        if (noBrowser) {
            context.tell("open this address in a browser on this machine:");
            PrintWriter stream =
                    json ? context.streams().err() : context.streams().out();
            stream.print(address + "\n");
            stream.flush();
            return;
        }
        try {
            Browser.open(address);
            context.tell("waiting for the browser. If none opened, go to " + address);
        } catch (InputException e) {
            context.tell(e.getMessage());
        }
    }

    private Optional<char[]> passphrase() {
        Console console = context.streams().console();
        while (console != null) {
            char[] first = console.readPassword("There is no keychain. Choose a passphrase for the token file: ");
            if (first == null || first.length == 0) {
                break;
            }
            if (Arrays.equals(first, console.readPassword("Once more: "))) {
                return Optional.of(first);
            }
            context.tell("the two differ");
        }
        context.tell("warning: with no keychain and no passphrase, this sign-in ends with this command. Set "
                + Vault.PASSPHRASE + " and sign in again to keep it");
        return Optional.empty();
    }
}
