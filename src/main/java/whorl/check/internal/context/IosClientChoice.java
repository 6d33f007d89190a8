package whorl.check.internal.context;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.IdSource;
import whorl.libraries.internal.Trait;
import whorl.model.ClientIdUse.Use;
import whorl.model.FoundClientId;
import whorl.model.FoundClientId.Origin;
import whorl.model.IosBuild;
import whorl.model.Names;

/**
 * The client that an iOS build signs in with.
 *
 * @param certain false where the build holds the client only in a file or option that it may never pass on
 * @param byBrowser whether it signs in through a browser, which does not need the reversed client ID as a scheme
 */
public record IosClientChoice(@Nullable FoundClientId client, boolean certain, boolean byBrowser) {
    public static final String GOOGLE_SCHEME = "com.googleusercontent.apps.";

    static final IosClientChoice NONE = new IosClientChoice(null, true, false);

    static IosClientChoice of(CheckContext context, IosBuild build) {
        ClientIds ids = context.ids();
        boolean sdk = context.plugins().signsInNatively();
        List<FoundClientId> inCode = ids.with(Use.IOS_CLIENT).stream()
                .filter(found -> found.origin().isPassedAsIos() || !ClientIds.isPlaceholder(found))
                .toList();
        String configured = build.clientId();
        boolean byBrowser = !sdk && context.flows().isInCode();
        List<FoundClientId> passed =
                inCode.stream().filter(found -> found.origin().isPassedAsIos()).toList();
        if (!passed.isEmpty()) {
            // Each call must be right, so the one that is not speaks for them.
            return new IosClientChoice(
                    passed.stream()
                            .filter(found -> !context.iosClients().contains(found.id()))
                            .findFirst()
                            .orElse(passed.get(0)),
                    true,
                    byBrowser);
        }
        // In source, an ID that no known call takes is a guess, and a property list's client comes before it.
        boolean guess = context.settings().areFromSource() && !byBrowser;
        if (!inCode.isEmpty() && !(guess && configured != null)) {
            return new IosClientChoice(best(inCode, context).orElse(inCode.get(0)), !guess, byBrowser);
        }
        boolean firebaseFlow =
                !sdk && firebaseScheme(build).filter(context.flows()::isScheme).isPresent();
        if (configured != null) {
            FoundClientId setting = ids.setting(configured, Origin.IOS_SETTING, "GIDClientID");
            return new IosClientChoice(setting, true, firebaseFlow && !"GIDClientID".equals(setting.name()));
        }
        Optional<String> scheme = build.urlSchemes().stream()
                .filter(each -> each.startsWith(GOOGLE_SCHEME))
                .findFirst();
        if (scheme.isPresent()
                && context.plugins().libraries().all(Trait.OnIos.class).stream()
                        .anyMatch(order -> order.client().kind() == IdSource.Kind.URL_SCHEME)) {

            return new IosClientChoice(
                    new FoundClientId(
                            Names.reversed(scheme.get()), Origin.IOS_SETTING, "Info.plist (URL scheme)", null),
                    true,
                    false);
        }
        List<FoundClientId> listed = Stream.concat(
                        ids.with(Use.FIREBASE_OPTIONS).stream(), ids.with(Use.CONFIG_FILE).stream())
                .toList();
        FoundClientId fallback = best(listed, context).orElse(null);
        return firebaseFlow && scheme.isEmpty()
                ? new IosClientChoice(null, true, true)
                : new IosClientChoice(fallback, fallback == null, false);
    }

    /** Of several environments' clients: the one of this bundle ID, or else the one whose scheme the app has. */
    private static Optional<FoundClientId> best(List<FoundClientId> some, CheckContext context) {
        Predicate<FoundClientId> own = found -> context.iosClients().contains(found.id());
        Predicate<FoundClientId> hasScheme = found -> context.flows().isScheme(Names.reversed(found.id()));
        return Stream.of(own.and(hasScheme), own, hasScheme)
                .flatMap(test -> some.stream().filter(test))
                .findFirst();
    }

    /** The scheme of Firebase's own browser flow: its app ID, encoded. */
    public static Optional<String> firebaseScheme(IosBuild build) {
        return Optional.ofNullable(build.google().appId()).map(id -> "app-" + id.replace(':', '-'));
    }
}
