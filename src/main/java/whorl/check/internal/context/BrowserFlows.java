package whorl.check.internal.context;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.Library;
import whorl.model.AndroidBuild;
import whorl.model.ApiKey;
import whorl.model.AppCode;
import whorl.model.ClientIdUse;
import whorl.model.ClientType;
import whorl.model.FoundClientId;
import whorl.model.IosBuild;
import whorl.model.LinkFilter;
import whorl.model.Names;
import whorl.model.Platform;

/** The signs that a build signs in through a browser, where naming an Android client is right. */
public record BrowserFlows(CheckContext context) {
    private AppCode code() {
        return context.build().code();
    }

    /** Whether a browser flow accounts for an ID of this recorded type. */
    public boolean explains(FoundClientId found, @Nullable ClientType type) {
        if (type == ClientType.WEB
                || type == ClientType.DESKTOP
                || Names.numberInClientId(found.id()).isEmpty()) {
            return false;
        }
        // An ID that is not recorded may as well be the web client, so only its own scheme accounts for it.
        return hasOwnScheme(found)
                || (type == ClientType.ANDROID && (isScheme(context.packageName()) || returnsToPackage()));
    }

    /** Whether the app takes the ID's reversed form as a scheme, or its code holds a redirect to it. */
    public boolean hasOwnScheme(FoundClientId found) {
        String scheme = Names.reversed(found.id());
        boolean iosClient = context.registry()
                .client(found.id())
                .filter(client -> client.type() == ClientType.IOS)
                .isPresent();
        // Code that both platforms share holds the iOS redirect too.
        return isScheme(scheme) || (!iosClient && !redirectsTo(scheme).isEmpty());
    }

    public boolean returnsToPackage() {
        return context.plugins().pathOfAppRedirect().isPresent()
                || !redirectsTo(context.packageName()).isEmpty();
    }

    /** Whether the code shows a browser flow, and not only a scheme that an app may have for other reasons. */
    public boolean isInCode() {
        return !context.plugins().libraries().inUse(Library.Flow.BROWSER).isEmpty()
                || !code().redirects().isEmpty()
                || code().clientIds().stream()
                        .anyMatch(found -> found.origin() == FoundClientId.Origin.PASSED_TO_LOOPBACK);
    }

    /** Whether an Android app signs in through a browser and in no other way, so that its certificate plays no part. */
    public boolean areTheOnlySignIn() {
        Plugins plugins = context.plugins();
        ClientIds ids = context.ids();
        String apiKey = context.build().google().apiKey();
        return context.build().platform() == Platform.ANDROID
                && isInCode()
                && !plugins.signsInNatively()
                && plugins.libraries().inUse(Library.Flow.PLAY_SERVICES).isEmpty()
                && ids.with(ClientIdUse.Use.UNKNOWN).isEmpty()
                && code().unread().isEmpty()
                && (!ids.with(ClientIdUse.Use.BROWSER_FLOW).isEmpty()
                        || (plugins.pathOfAppRedirect().isPresent()
                                && context.settings().areFromSource()))
                // Firebase still sends the certificate with a key that is restricted to Android apps.
                && (apiKey == null
                        || context.registry()
                                .apiKey(apiKey)
                                .filter(key -> key.restriction() == ApiKey.Restriction.ANDROID)
                                .isEmpty());
    }

    public List<String> redirectsTo(String scheme) {
        return code().redirects().stream()
                .filter(uri -> uri.startsWith(scheme + ":"))
                .toList();
    }

    public boolean isScheme(String scheme) {
        return context.build() instanceof IosBuild ios
                ? ios.urlSchemes().stream().anyMatch(scheme::equalsIgnoreCase)
                : filtersOf(scheme).findAny().isPresent();
    }

    /** Whether a browser can hand the URI to the app. A filter that names hosts takes no URI without one. */
    public boolean takes(String uri) {
        String[] parts = uri.split(":", 2);
        String host = parts[1].startsWith("//") ? parts[1].substring(2).split("/", -1)[0] : "";
        return filtersOf(parts[0])
                .anyMatch(filter -> filter.reachable()
                        && filter.actions().contains("android.intent.action.VIEW")
                        && filter.categories()
                                .containsAll(
                                        List.of("android.intent.category.DEFAULT", "android.intent.category.BROWSABLE"))
                        && (filter.authorities().isEmpty()
                                || (!host.isEmpty()
                                        && filter.authorities().stream()
                                                .anyMatch(named -> named.host().equals("*")
                                                        || named.host().equalsIgnoreCase(host)))));
    }

    private Stream<LinkFilter> filtersOf(String scheme) {
        return context.build() instanceof AndroidBuild android
                ? android.filters().stream().filter(filter -> filter.schemes().contains(scheme))
                : Stream.empty();
    }
}
