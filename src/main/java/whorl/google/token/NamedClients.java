package whorl.google.token;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.google.token.TokenReport.Check;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Names;
import whorl.model.Registry;

/**
 * Holds the clients that a token names against the registry.
 *
 * @param project the project that the token should be from, if the person said
 */
record NamedClients(Registry registry, @Nullable String project) {
    Check audience(List<String> ids) {
        if (ids.isEmpty()) {
            return Check.failed("audience", "The token names no audience.");
        }
        String id = ids.stream()
                .filter(each -> registry.client(each).isPresent())
                .findFirst()
                .orElse(ids.get(0));
        Check known = issuedTo("audience", id, project);
        return known.state() != TokenReport.State.OK
                        || registry.client(id).orElseThrow().type() == ClientType.WEB
                ? known
                : Check.failed(
                        "audience",
                        known.detail() + " Your server expects the project's web client; pass its ID to"
                                + " sign-in as the server client ID.");
    }

    /** The client that asked has to be of the audience's project. */
    Check presenter(String id, List<String> audiences) {
        return issuedTo(
                "client",
                id,
                project != null
                        ? project
                        : audiences.stream()
                                .flatMap(each -> registry.client(each).stream())
                                .map(Client::project)
                                .findFirst()
                                .orElse(null));
    }

    private Check issuedTo(String name, String id, @Nullable String expected) {
        Client client = registry.client(id).orElse(null);
        if (client == null) {
            return Check.failed(name, id + " is not in the registry. " + whose(id));
        }
        String key = client.sha1() == null ? "" : " with the SHA-1 " + client.sha1();
        String said = id + " is " + client.type().phrase() + (client.name() == null ? "" : " (" + client.name() + ")")
                + (client.app() == null ? "" : " for " + client.app() + key) + " in project " + client.project() + ".";
        return expected == null || expected.equals(client.project())
                ? Check.ok(name, said)
                : Check.failed(
                        name,
                        said + " It should be of project " + expected + ", so the app matched the wrong project.");
    }

    private String whose(String id) {
        Optional<String> number = Names.numberInClientId(id);
        return number.isEmpty()
                ? "It is not a Google client ID."
                : registry.projects().stream()
                        .filter(each -> registry.numberOf(each).equals(number))
                        .findFirst()
                        .map(each ->
                                "Its number is that of project " + each.id() + "; sync, or import a fresh config file.")
                        .orElse("Its project number, " + number.get()
                                + ", is none of yours: the app matched another project, or none of your clients.");
    }
}
