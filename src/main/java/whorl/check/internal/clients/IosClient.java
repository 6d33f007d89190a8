package whorl.check.internal.clients;

import java.util.List;
import java.util.Optional;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.IosClientChoice;
import whorl.libraries.internal.IdSource;
import whorl.libraries.internal.Purpose;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.Gap;
import whorl.model.GooglePages;
import whorl.model.IosBuild;
import whorl.model.Names;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.ValueKind;

/** The client of an iOS build. */
public final class IosClient implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        return context.build() instanceof IosBuild build
                ? mismatch(context, build).stream().toList()
                : List.of();
    }

    static Optional<Finding> mismatch(CheckContext context, IosBuild build) {
        IosClientChoice choice = context.iosClient();
        FoundClientId client = choice.client();
        App app = context.app();
        if (client == null
                && app == null
                && context.settings().areFromSource()
                && context.plugins().signsInNatively()
                && UrlSchemes.hasGoogleScheme(build)) {
            return Optional.of(
                    finding(context, "", "The app has Google's URL scheme, but gives its library no iOS client."));
        }
        if (app == null) {
            // A text that is no client ID fails whatever Google knows.
            return Optional.ofNullable(client)
                    .filter(found -> found.origin().isPassedAsIos()
                            || context.otherBundleOfIosClient().isPresent())
                    .flatMap(found -> malformed(found.id())
                            .or(() -> context.otherBundleOfIosClient()
                                    .map(other -> " belongs to the bundle ID " + other + "."))
                            .map(fault -> finding(context, found.id(), start(found) + fault)
                                    .at(found.location())));
        }
        if (client == null) {
            return choice.byBrowser() || UrlSchemes.mistypedFirebaseScheme(context, build)
                    ? Optional.empty()
                    : none(context, build, app);
        }
        if (context.iosClients().contains(client.id())) {
            return Optional.empty();
        }
        String start = start(client);
        return Optional.of(fault(build, app, client, context.registry())
                .map(fault -> finding(context, client.id(), start + fault))
                .orElseGet(() -> finding(
                                context,
                                client.id(),
                                start + " is not recorded as a client of this bundle ID, so it could not be checked.")
                        .asWarning()
                        .withUnproven(true))
                .at(client.location()));
    }

    private static String start(FoundClientId client) {
        return (client.id().isEmpty() ? "The empty text" : "The client " + client.id()) + " in " + client.place();
    }

    private static Optional<String> malformed(String id) {
        return Names.numberInClientId(id).isPresent()
                ? Optional.empty()
                : Optional.of(
                        id.startsWith(IosClientChoice.GOOGLE_SCHEME)
                                ? " is a reversed client ID, which serves only as the URL scheme."
                                : " is not a client ID at all.");
    }

    private static Optional<Finding> none(CheckContext context, IosBuild build, App app) {
        if (!build.code().unread().isEmpty()) {
            return Optional.empty(); // it may be in the code that could not be read
        }
        boolean hasScheme = UrlSchemes.hasGoogleScheme(build);
        if (!hasScheme && !context.iosClients().isEmpty()) {
            return Optional.empty(); // reported as the missing scheme
        }

        return Optional.of(finding(
                        context,
                        "",
                        (hasScheme
                                        ? "The app has Google's URL scheme, but gives its library no iOS client."
                                        : "The build names no client, and no iOS client of " + app.id()
                                                + " is recorded in " + app.project() + "." + context.otherIosProjects())
                                + notRead(context))
                .withValue(
                        "For Firebase's browser flow, this scheme",
                        hasScheme ? null : IosClientChoice.firebaseScheme(build).orElse(null)));
    }

    /** A sentence, with a space in front, where a property list has a client that the library does not look for. */
    private static String notRead(CheckContext context) {
        return context.plugins()
                .iosOrder()
                .library()
                .flatMap(library -> context.build().code().clientIds().stream()
                        .filter(found -> found.origin() == FoundClientId.Origin.IOS_SETTING)
                        .findFirst()
                        .map(found -> " " + library + " does not read the one in " + found.place() + "."))
                .orElse("");
    }

    private static Optional<String> fault(IosBuild build, App app, FoundClientId found, Registry registry) {
        Client client = registry.client(found.id()).orElse(null);
        if (client != null && client.type() != ClientType.IOS) {
            return Optional.of(" is " + client.type().phrase() + ", not an iOS client.");
        }
        String inConfig = found.id().equals(build.clientId()) ? build.configBundleId() : null;
        String bundle = client != null && client.app() != null ? client.app() : inConfig;
        if (bundle != null && !bundle.equalsIgnoreCase(app.id())) {
            return Optional.of(" belongs to the bundle ID " + bundle + ".");
        }
        String number = Names.numberInClientId(found.id()).orElse(null);
        if (number == null) {
            return malformed(found.id());
        }
        return registry.numberOf(registry.requireProject(app.project()))
                .filter(known -> !known.equals(number))
                .map(known -> " belongs to another project than " + app.project() + ".");
    }

    private static Finding finding(CheckContext context, String id, String message) {
        App app = context.app();
        String bundle = app == null ? context.packageName() : app.id();
        List<String> own = context.iosClients();
        Finding finding = new Finding(
                        Rule.IOS_CLIENT_MISMATCH,
                        (bundle + " " + id).strip(),
                        message,
                        id.isEmpty()
                                ? "The app fails or crashes at the sign-in button, with \"No active configuration\"."
                                : "The app crashes at the sign-in button, or Google's page shows an"
                                        + " error in place of the account chooser.",
                        (own.isEmpty()
                                        ? "Download the plist of the iOS client of " + bundle
                                                + " from Firebase or Google Cloud, and import it."
                                        : "Use the iOS client of " + bundle + ".")
                                + " Name it " + context.plugins().advice(Purpose.IOS_CLIENT)
                                + ". Add its reversed ID as a URL scheme, and rebuild.")
                .with(ValueKind.IOS_CLIENT_ID, own.isEmpty() ? null : own.get(0))
                .with(ValueKind.URL_SCHEME, own.isEmpty() ? null : Names.reversed(own.get(0)))
                .withWrong(id.isEmpty() ? null : id);
        return app == null ? finding : finding.withPage(GooglePages.clients(app.project()));
    }

    @Override
    public List<Gap> gaps(CheckContext context) {
        IosClientChoice choice = context.iosClient();
        FoundClientId client = choice.client();
        return client == null || choice.certain()
                ? List.of()
                : List.of(new Gap(
                        BuildCheck.Step.REGISTRATION,
                        "The iOS client is only in " + client.place()
                                + ", where the sign-in library does not look by itself."
                                + " Whorl cannot see whether the code passes it on.",
                        "Name the iOS client " + context.plugins().advice(Purpose.IOS_CLIENT)
                                + ", and check the new build."));
    }

    @Override
    public List<String> notes(CheckContext context) {
        FoundClientId client = context.iosClient().client();
        return client != null
                        && "CLIENT_ID".equals(client.name())
                        && context.plugins().iosOrder().clientSources().contains(IdSource.Kind.FIREBASE_PLIST_BY_CODE)
                ? List.of(
                        "Google's library does not read GoogleService-Info.plist. The code must pass that file's client"
                                + " in a GIDConfiguration, which only a check of the source shows.")
                : List.of();
    }
}
