package whorl.check;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.model.App;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.IosBuild;
import whorl.model.Names;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.Texts;

/** The client of an iOS build, and then its URL scheme: the scheme of a wrong client is not worth fixing. */
final class IosClient implements BuildRule {
    @Override
    public List<Finding> check(Release release) {
        if (!(release.build() instanceof IosBuild build)) {
            return List.of();
        }
        App app = release.app();
        List<String> own = app == null
                ? List.of()
                : release.registry().clientsOf(app.project()).stream()
                        .filter(client -> client.gone() == null && app.ref().equals(client.owner()))
                        .map(Client::id)
                        .toList();
        Optional<Finding> mismatch = app == null ? Optional.empty() : mismatch(build, app, own, release.registry());
        if (mismatch.filter(finding -> finding.blocks(false)).isPresent()) {
            return mismatch.stream().toList();
        }
        String named = build.clientId();
        return Stream.concat(mismatch.stream(), schemeMissing(build, named == null ? own : List.of(named)).stream())
                .toList();
    }

    private static Optional<Finding> mismatch(IosBuild build, App app, List<String> own, Registry registry) {
        String id = build.clientId();
        if (id == null) {
            return own.isEmpty()
                    ? Optional.of(finding(
                            build,
                            app,
                            own,
                            "The build names no client, and the registry has no iOS client for " + app.id() + "."))
                    : Optional.empty();
        }
        if (own.contains(id)) {
            return Optional.empty();
        }
        String start = "The build's client " + id;
        return Optional.of(fault(build, app, id, registry)
                .map(fault -> finding(build, app, own, start + fault))
                .orElseGet(() -> finding(
                                build,
                                app,
                                own,
                                start + " is not recorded as a client of this bundle ID, so it could not be checked.")
                        .asWarning()));
    }

    private static Optional<String> fault(IosBuild build, App app, String id, Registry registry) {
        Client client = registry.client(id).orElse(null);
        if (client != null && client.type() != ClientType.IOS) {
            return Optional.of(" is " + client.type().phrase() + ", not an iOS client.");
        }
        String bundle = client != null && client.app() != null ? client.app() : build.configBundleId();
        if (bundle != null && !bundle.equalsIgnoreCase(app.id())) {
            return Optional.of(" belongs to the bundle ID " + bundle + ".");
        }
        String number = Names.numberInClientId(id).orElse(null);
        if (number == null) {
            return Optional.of(" is not a client ID at all.");
        }
        return registry.numberOf(registry.requireProject(app.project()))
                .filter(known -> !known.equals(number))
                .map(known -> " belongs to another project than " + app.project() + ".");
    }

    private static Finding finding(IosBuild build, App app, List<String> own, String message) {
        return new Finding(
                        Rule.IOS_CLIENT_MISMATCH,
                        (app.id() + " " + requireNonNullElse(build.clientId(), "")).strip(),
                        message,
                        "Google's sign-in page shows an error in place of the account chooser.",
                        "Download the GoogleService-Info.plist of " + app.id()
                                + " and import it. Build with that file, set GIDClientID to its CLIENT_ID, and add its REVERSED_CLIENT_ID as a URL scheme.")
                .withValue("iOS client ID", own.isEmpty() ? null : own.get(0))
                .withPage(GooglePages.clients(app.project()));
    }

    private static Optional<Finding> schemeMissing(IosBuild build, List<String> clients) {
        if (clients.isEmpty()
                || clients.stream()
                        .map(IosClient::reversed)
                        .anyMatch(scheme -> build.urlSchemes().stream().anyMatch(scheme::equalsIgnoreCase))) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                        Rule.URL_SCHEME_MISSING,
                        build.packageName(),
                        "The reversed client ID is not among the app's URL schemes ("
                                + (build.urlSchemes().isEmpty() ? "it has none" : Texts.list(build.urlSchemes()))
                                + ").",
                        "The app crashes when the sign-in button is tapped.",
                        "In Xcode, add this scheme under the target's Info > URL Types (CFBundleURLSchemes), and rebuild.")
                .withValue("URL scheme", reversed(clients.get(0))));
    }

    private static String reversed(String clientId) {
        List<String> parts = Arrays.asList(clientId.split("\\."));
        Collections.reverse(parts);
        return String.join(".", parts);
    }
}
