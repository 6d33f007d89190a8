package whorl.check.internal.clients;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import whorl.check.internal.context.BrowserFlows;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.ClientIds;
import whorl.check.internal.context.IosClientChoice;
import whorl.libraries.internal.Purpose;
import whorl.model.AndroidBuild;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.ClientIdUse.Use;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.Gap;
import whorl.model.GooglePages;
import whorl.model.LinkFilter;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Rule;

/** The way back from the browser into an Android app. */
public final class RedirectScheme implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        ClientIds ids = context.ids();
        List<Finding> refused = ids.with(Use.BROWSER_FLOW).stream()
                .filter(found -> ids.typeOf(found) == ClientType.WEB
                        && found.origin() != FoundClientId.Origin.PASSED_TO_LOOPBACK)
                .limit(1)
                .map(found -> passedWebClient(context, found))
                .toList();
        if (!refused.isEmpty() || context.build().platform() != Platform.ANDROID) {
            return refused;
        }
        List<String> redirects = redirects(context, ids);
        // A build may hold the redirects of several environments, and use one.
        if (redirects.stream().anyMatch(context.flows()::takes)) {
            return List.of();
        }
        return redirects.isEmpty()
                ? toWebClient(context).stream().toList()
                : List.of(missing(context, redirects.get(0)));
    }

    private static List<String> redirects(CheckContext context, ClientIds ids) {
        BrowserFlows flows = context.flows();
        List<String> redirects = new ArrayList<>();
        for (FoundClientId client : ids.with(Use.BROWSER_FLOW)) {
            String own = Names.reversed(client.id());
            // In code that both platforms share, a client that is not recorded may be the iOS one.
            if (ids.typeOf(client) == null
                    && context.build().code().framework() != Framework.NATIVE
                    && !flows.isScheme(own)) {
                continue;
            }
            redirects.addAll(flows.redirectsTo(own));
            redirects.addAll(flows.redirectsTo(context.packageName()));
            context.plugins()
                    .pathOfAppRedirect()
                    .filter(path -> !context.plugins().signsInNatively()
                            && namedRedirects(context).isEmpty())
                    .ifPresent(path -> redirects.addAll(List.of(context.packageName() + path, own + path)));
        }
        return redirects.isEmpty() ? meantByFilters(context) : redirects;
    }

    /** Where the code does not show its redirect, a filter that has the redirect's path as its host shows what was meant. */
    private static List<String> meantByFilters(CheckContext context) {
        List<LinkFilter> filters = context.build() instanceof AndroidBuild android ? android.filters() : List.of();
        List<String> meant = new ArrayList<>();
        for (LinkFilter filter : filters) {
            for (String scheme : filter.schemes()) {
                if (scheme.startsWith(IosClientChoice.GOOGLE_SCHEME)) {
                    filter.authorities().forEach(named -> meant.add(scheme + ":/" + named.host()));
                }
            }
        }
        return context.plugins().signsInNatively() ? List.of() : meant;
    }

    private static Finding missing(CheckContext context, String uri) {
        String scheme = uri.substring(0, uri.indexOf(':'));

        return new Finding(
                        Rule.REDIRECT_SCHEME_MISSING,
                        context.packageName() + " " + scheme,
                        "The app signs in through a browser and returns to " + uri + ", but "
                                + (context.flows().isScheme(scheme)
                                        ? "its filter for that scheme names a host, lacks VIEW,"
                                                + " DEFAULT or BROWSABLE, or is not exported."
                                        : "no intent filter has that scheme."),
                        "After the person has chosen an account, the browser stays on a Google"
                                + " page and the app is never told.",
                        context.flows().isScheme(scheme)
                                ? "Take the host out of that filter, give it VIEW, DEFAULT and BROWSABLE, and export its activity."
                                        + " Then rebuild."
                                : context.plugins().advice(Purpose.REDIRECT))
                .withValue("Scheme", scheme);
    }

    /** Google allows an app's own scheme as a redirect only for Android and iOS clients. */
    private static Optional<Finding> toWebClient(CheckContext context) {
        BrowserFlows flows = context.flows();
        return context.project().stream()
                .flatMap(project -> context.registry().webClientsOf(project.id()).stream())
                .flatMap(client -> flows.redirectsTo(Names.reversed(client.id())).stream()
                        .map(uri -> refused(
                                context,
                                client,
                                uri,
                                "The app's browser flow returns to " + uri
                                        + ", which is made from the ID of a web client.")))
                .findFirst();
    }

    private static Finding passedWebClient(CheckContext context, FoundClientId found) {
        Client client = context.registry().client(found.id()).orElseThrow();
        String start = "The app's browser flow sends the web client " + found.id() + " in " + found.place();
        return context.build().code().redirects().stream()
                .findFirst()
                .or(() -> context.plugins().pathOfAppRedirect().map(path -> context.packageName() + path))
                .map(uri -> refused(context, client, uri, start + ", and returns to " + uri + "."))
                .orElseGet(() -> refused(
                                context,
                                client,
                                "",
                                start + ". That works only if it returns to a web address, and the"
                                        + " source does not show where it returns.")
                        .asWarning()
                        .withUnproven(true))
                .at(found.location());
    }

    private static Finding refused(CheckContext context, Client client, String uri, String message) {
        return new Finding(
                        Rule.REDIRECT_INVALID,
                        (client.id() + " " + uri).strip(),
                        message,
                        "Google's page says that custom scheme URIs are not allowed for the WEB client type.",
                        context.build().platform() == Platform.IOS
                                ? "Use the app's iOS client for the flow, with its reversed ID as the scheme."
                                : "Use the app's Android client for the flow, with its reversed ID"
                                        + " as the scheme, and switch on Custom URI scheme in that client's"
                                        + " advanced settings.")
                .withPage(GooglePages.clients(client.project()));
    }

    /** Those that the source gives to a library in place of its own. */
    private static List<String> namedRedirects(CheckContext context) {
        return context.settings().areFromSource()
                        && context.plugins().pathOfAppRedirect().isPresent()
                ? context.build().code().redirects()
                : List.of();
    }

    @Override
    public List<Gap> gaps(CheckContext context) {
        List<String> schemes = new ArrayList<>(List.of(context.packageName()));
        context.build().code().clientIds().forEach(found -> schemes.add(Names.reversed(found.id())));
        return namedRedirects(context).stream()
                .filter(uri -> schemes.stream().noneMatch(scheme -> uri.startsWith(scheme + ":")))
                .map(uri -> new Gap(
                        BuildCheck.Step.BUILD,
                        "The browser flow returns to " + uri + ". Its scheme is neither the app's ID nor the"
                                + " reversed client ID, so Google may refuse it.",
                        "Leave the redirect out, so that the library returns to the app's ID, and rebuild."))
                .toList();
    }

    @Override
    public List<String> notes(CheckContext context) {
        ClientIds ids = context.ids();
        return context.build().platform() == Platform.ANDROID
                        && context.flows().isInCode()
                        && ids.with(Use.BROWSER_FLOW).stream()
                                .anyMatch(found -> ids.typeOf(found) == ClientType.ANDROID)
                ? List.of("A browser flow needs Custom URI scheme switched on in the Android"
                        + " client's advanced settings. No file shows that switch.")
                : List.of();
    }
}
