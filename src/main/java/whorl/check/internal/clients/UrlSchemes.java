package whorl.check.internal.clients;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.IosClientChoice;
import whorl.check.internal.context.Plugins;
import whorl.libraries.internal.Purpose;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.IosBuild;
import whorl.model.Names;
import whorl.model.Rule;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.model.ValueKind;

/** An iOS app's URL schemes: the one that sign-in needs, and those that the App Store refuses. */
public final class UrlSchemes implements BuildRule {
    private static final Pattern VALID = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*");

    /** What people enter in place of the needed scheme. */
    private static final Pattern NEAR_MISS =
            Pattern.compile("(?is).*(googleusercontent|reversed|client_?id|google.*scheme|:ios:).*");

    @Override
    public List<Finding> check(CheckContext context) {
        if (!(context.build() instanceof IosBuild build)) {
            return List.of();
        }
        // The scheme of a wrong client is not worth fixing.
        boolean wrongClient = IosClient.mismatch(context, build)
                .filter(finding -> finding.blocks(false))
                .isPresent();
        Optional<Finding> missing = wrongClient ? Optional.empty() : missing(context, build);
        boolean explained = wrongClient || missing.isPresent();
        Stream<Finding> invalid = build.urlSchemes().stream()
                .filter(scheme -> !scheme.isEmpty() && !VALID.matcher(scheme).matches())
                .filter(scheme -> !(explained && NEAR_MISS.matcher(scheme).matches()))
                .map(scheme -> invalid(context, scheme));
        if (context.settings().lack(SourceVariant.Setting.IOS_CLIENT)) {
            missing = forAnyClient(context, build);
        }
        return Stream.concat(missing.stream(), invalid).toList();
    }

    /** Whether the app has no scheme of a client, and one that was meant for Firebase's browser flow. */
    static boolean mistypedFirebaseScheme(CheckContext context, IosBuild build) {
        return IosClientChoice.firebaseScheme(build).isPresent()
                && !context.plugins().signsInNatively()
                && !hasGoogleScheme(build)
                && build.urlSchemes().stream().anyMatch(scheme -> scheme.matches("(app-)?1[:-][0-9]+[:-]ios[:-].*"));
    }

    private static Optional<Finding> missing(CheckContext context, IosBuild build) {
        IosClientChoice choice = context.iosClient();
        FoundClientId client = choice.client();
        if (choice.byBrowser()) {
            return Optional.empty();
        }
        if (client == null && mistypedFirebaseScheme(context, build)) {
            return IosClientChoice.firebaseScheme(build)
                    .map(scheme -> missing(build, "Firebase's encoded app ID", scheme));
        }
        List<String> needed = (client == null ? context.iosClients() : List.of(client.id()))
                .stream().map(Names::reversed).toList();
        boolean namesNone = client == null && build.code().unread().isEmpty();
        if (needed.isEmpty()) {
            return namesNone ? notSetUp(context, build) : Optional.empty();
        }
        if (needed.stream().anyMatch(context.flows()::isScheme)) {
            return Optional.empty();
        }
        Finding finding = missing(
                build,
                client == null ? "The reversed client ID" : "The reversed form of the client ID in " + client.place(),
                needed.get(0));
        if (mayHaveOwnFlow(context, build, client)) {
            // Only Google's library is known to need the scheme. A flow of the app's own may return through a server.
            finding = finding.asWarning().withUnproven(true);
        }
        return Optional.of(namesNone ? withClientToName(finding, context, Names.reversed(needed.get(0))) : finding);
    }

    /** Source with no known library, that names no iOS client or has another client for a call that is not known. */
    private static boolean mayHaveOwnFlow(CheckContext context, IosBuild build, @Nullable FoundClientId client) {
        Set<FoundClientId.Origin> loose = Set.of(
                FoundClientId.Origin.COMPILED,
                FoundClientId.Origin.JAVASCRIPT,
                FoundClientId.Origin.DART,
                FoundClientId.Origin.ASSET);
        return build.variant() != null
                && !context.plugins().signsInNatively()
                && (client == null
                        || build.code().clientIds().stream()
                                .anyMatch(other -> loose.contains(other.origin())
                                        && !other.id().equals(client.id())));
    }

    /** For source that passes a client whose ID it does not show. With no scheme of Google's, no client can work. */
    private static Optional<Finding> forAnyClient(CheckContext context, IosBuild build) {
        return context.settings().isUnknown(SourceVariant.Setting.IOS_CLIENT)
                        && context.plugins().signsInNatively()
                        && !hasGoogleScheme(build)
                ? Optional.of(
                        missing(build, "The reversed form of the iOS client ID", IosClientChoice.GOOGLE_SCHEME + "…"))
                : Optional.empty();
    }

    static boolean hasGoogleScheme(IosBuild build) {
        return build.urlSchemes().stream()
                .anyMatch(scheme -> Texts.lower(scheme).startsWith(IosClientChoice.GOOGLE_SCHEME));
    }

    private static Finding withClientToName(Finding finding, CheckContext context, String client) {
        return finding.reworded(
                        finding.message() + " The app names no iOS client either." + context.otherIosProjects(),
                        "Name the iOS client " + context.plugins().advice(Purpose.IOS_CLIENT) + ". " + finding.fix())
                .with(ValueKind.IOS_CLIENT_ID, client);
    }

    /** No fact from Google could make this work; but an app may have the library for Android alone. */
    private static Optional<Finding> notSetUp(CheckContext context, IosBuild build) {
        Plugins plugins = context.plugins();
        return context.app() != null || !plugins.signsInNatively() || hasGoogleScheme(build)
                ? Optional.empty()
                : Optional.of(new Finding(
                                Rule.URL_SCHEME_MISSING,
                                build.packageName(),
                                "The app has a Google sign-in library, but names no iOS client and"
                                        + " has no URL scheme of one.",
                                "If the app offers Google sign-in on iOS, it fails or crashes when"
                                        + " the button is tapped.",
                                "Create an iOS client for this bundle ID, and name it "
                                        + plugins.advice(Purpose.IOS_CLIENT)
                                        + ". Add its reversed ID as a URL scheme, and rebuild.")
                        .asWarning()
                        .withUnproven(true));
    }

    private static Finding missing(IosBuild build, String what, String scheme) {
        List<String> schemes =
                build.urlSchemes().stream().map(UrlSchemes::shown).toList();
        return new Finding(
                        Rule.URL_SCHEME_MISSING,
                        build.packageName(),
                        what + " is not among the app's URL schemes ("
                                + (schemes.isEmpty() ? "it has none" : Texts.list(schemes)) + ").",
                        "The app crashes when the sign-in button is tapped.",
                        whereToAdd(build))
                .with(ValueKind.URL_SCHEME, scheme)
                .withWrong(
                        schemes.isEmpty()
                                ? "No scheme"
                                : String.join("\n", schemes.subList(0, Math.min(4, schemes.size()))));
    }

    private static String shown(String scheme) {
        if (scheme.isEmpty()) {
            return "an empty one, as from a variable that is not set";
        }
        return VALID.matcher(scheme).matches() ? scheme : "\"" + scheme + "\"";
    }

    /** An Expo project with no ios folder sets its schemes in its config, and a build does not show which kind it was. */
    private static String whereToAdd(IosBuild build) {
        SourceVariant variant = build.variant();
        String inExpo = "Set this scheme as iosUrlScheme of the sign-in plugin in the app's Expo config";
        String inXcode = "add this scheme under the target's Info > URL Types (CFBundleURLSchemes)";
        if (variant != null && !variant.isFromXcode()) {
            return inExpo + ". Then rebuild.";
        }
        return variant == null && build.code().framework() == Framework.EXPO
                ? inExpo + "; with an ios folder of your own, " + inXcode + ". Then rebuild."
                : "In Xcode, " + inXcode + ", and rebuild.";
    }

    private static Finding invalid(CheckContext context, String scheme) {
        Finding finding = new Finding(
                Rule.URL_SCHEME_INVALID,
                context.packageName() + " " + scheme.strip(),
                "The URL scheme \"" + scheme + "\" is not valid. A scheme starts with a letter, and has only letters,"
                        + " digits, dots, hyphens and plus signs.",
                "App Store Connect refuses the upload with ITMS-90158.",
                "Correct or remove it under the target's Info > URL Types (CFBundleURLSchemes), and rebuild.");
        return context.channel() == Channel.DEBUG ? finding.asWarning() : finding;
    }
}
