package whorl.check.internal.errors;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.check.Diagnosis.Cause;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.Registry;
import whorl.model.Texts;

/** Sets the redirect URI or origin of a refused request beside those recorded for its web client. */
final class AddressComparison {
    private static final int MOST_LISTED = 10;

    private final String what;
    private final @Nullable String sent;
    private final @Nullable String clientId;
    private final Function<Client, List<String>> valuesOf;

    private AddressComparison(
            String what, @Nullable String sent, @Nullable String clientId, Function<Client, List<String>> valuesOf) {
        this.what = what;
        this.sent = sent;
        this.clientId = clientId;
        this.valuesOf = valuesOf;
    }

    static AddressComparison ofRedirect(PastedRequest request) {
        return new AddressComparison("redirect URI", request.redirect(), request.clientId(), Client::redirects);
    }

    static AddressComparison ofOrigin(PastedRequest request) {
        return new AddressComparison("origin", request.origin(), request.clientId(), Client::origins);
    }

    /** The client that the request names is used, whichever project has it; with none named, the candidates are. */
    Cause against(List<Client> candidates, Registry registry) {
        if (clientId == null) {
            return against(
                    candidates,
                    "the web clients of "
                            + Texts.list(candidates.stream()
                                    .map(Client::project)
                                    .distinct()
                                    .toList()));
        }
        Client named = registry.client(clientId).orElse(null);
        if (named == null) {
            return new Cause(
                    false,
                    "The request names the client " + clientId + ", which is not recorded here.",
                    "If you edited another client, pass that one's ID. If this one is right: " + add()
                            + " Import its client_secret file to check it here.",
                    values(List.of()));
        }
        if (named.type() != ClientType.WEB) {
            return new Cause(
                    true,
                    "The request names " + named.type().phrase() + ", " + clientId + ", which can list no " + what
                            + ".",
                    "For a site, pass a web client's ID. For an app, return on the app's own scheme.",
                    values(List.of()));
        }
        return against(List.of(named), "the web client " + clientId);
    }

    private Cause against(List<Client> clients, String owner) {
        List<String> known = clients.stream()
                .flatMap(client -> valuesOf.apply(client).stream())
                .distinct()
                .toList();
        if (known.isEmpty()) {
            return new Cause(
                    false,
                    "No " + what + " is recorded" + (clients.isEmpty() ? "" : " for " + owner) + ".",
                    add() + " Import its client_secret file to check it here.",
                    values(known));
        }
        String address = sent;
        if (address == null) {
            return new Cause(
                    false,
                    "The " + what + " differs in scheme, port, www or a final slash from those of " + owner + ".",
                    add() + " To compare it here, paste the error's details too.",
                    values(known));
        }
        if (known.contains(address)) {
            return new Cause(
                    false,
                    address + " is recorded for " + owner + ", but the record may be out of date.",
                    "Look at the client in Google Cloud (Google Auth Platform > Clients), and import its file again.",
                    values(List.of(address)));
        }
        String near = known.stream()
                .filter(value -> loosely(value).equals(loosely(address)))
                .findFirst()
                .map(value -> " " + value + " is, but the match must be exact.")
                .orElse("");
        return new Cause(
                true,
                address + " is not among the recorded values of " + owner + "." + near,
                add() + " Or use one that it lists.",
                values(known));
    }

    private String add() {
        return "Add the exact " + what + " to the web client in Google Cloud (Google Auth Platform > Clients).";
    }

    private List<Finding.Value> values(List<String> known) {
        return Stream.concat(
                        Stream.ofNullable(sent).map(address -> new Finding.Value("Address", address)),
                        known.stream().limit(MOST_LISTED).map(address -> new Finding.Value("Recorded", address)))
                .toList();
    }

    private static String loosely(String address) {
        return Texts.lower(address).replaceAll("^https?://(www\\.)?|:[0-9]+|/$", "");
    }
}
