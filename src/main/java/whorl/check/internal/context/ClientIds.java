package whorl.check.internal.context;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.model.AppCode;
import whorl.model.Client;
import whorl.model.ClientIdUse;
import whorl.model.ClientIdUse.Use;
import whorl.model.ClientType;
import whorl.model.FoundClientId;
import whorl.model.FoundClientId.Origin;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.internal.NameWords;

/** Sorts the client IDs of a build by what they can be for. What is not explained otherwise may be its web client. */
public final class ClientIds {
    private static final String RESOURCE = "default_web_client_id";

    /** What FirebaseUI and Capacitor's Firebase plugin put there until the config file replaces it. */
    private static final Set<String> LIBRARY_PLACEHOLDERS = Set.of("CHANGE-ME", "WILL_BE_OVERRIDDEN");

    /** The projects of Google's Cloud SDK and of gcloud. */
    public static final Set<String> SDK_PROJECTS = Set.of("764086051850", "32555940559");

    private static final Pattern MEANT = Pattern.compile("(?<![\\w-])[0-9]+(-[a-z0-9_]+)?\\.apps\\.");

    private final CheckContext context;
    private final AppCode code;
    private final boolean ios;
    private final BrowserFlows flows;
    private final Plugins plugins;

    /** Each ID in the build's order. UNKNOWN is one that nothing explains. */
    private final Map<FoundClientId, Use> uses = new LinkedHashMap<>();

    private final @Nullable FoundClientId setting;

    public ClientIds(CheckContext context) {
        this.context = context;
        code = context.build().code();
        ios = context.build().platform() == Platform.IOS;
        flows = context.flows();
        plugins = context.plugins();
        code.clientIds().forEach(found -> uses.put(found, explain(found)));
        String id = context.build().google().webClientId();
        setting = id == null || LIBRARY_PLACEHOLDERS.contains(id)
                ? null
                : setting(id, Origin.WEB_SETTING, ios ? "GIDServerClientID" : RESOURCE);
        if (setting != null) {
            uses.put(setting, Use.NOT_READ);
        }
    }

    /** The ID with its place, which an iOS build lists among the others. */
    public FoundClientId setting(String id, Origin origin, String name) {
        return code.clientIds().stream()
                .filter(found -> found.origin() == origin && found.id().equals(id))
                .findFirst()
                .orElseGet(() -> new FoundClientId(
                        id, origin, ios ? "Info.plist (" + name + ")" : "string resource " + name, name));
    }

    private Use explain(FoundClientId found) {
        String number = Names.numberInClientId(found.id()).orElse("");
        // A mistyped iOS client is still meant as the iOS client.
        Matcher meant = MEANT.matcher(found.id());
        ClientType type = context.registry()
                .client(meant.find() ? meant.group() + "googleusercontent.com" : found.id())
                .map(Client::type)
                .orElse(null);
        if (found.origin().isPassedAsWeb()) {
            return plugins.ignores(found) ? Use.NOT_READ : Use.UNKNOWN;
        }
        if (found.origin().isPassedAsIos()) {
            return Use.IOS_CLIENT;
        }
        if (found.origin() == Origin.PASSED_TO_LOOPBACK) {
            return Use.BROWSER_FLOW;
        }
        // Expo's hook has a key for each platform, so an ID that is not recorded cannot be the other one's.
        boolean forThisPlatform = type == null
                && Names.numberInClientId(found.id()).isPresent()
                && plugins.pathOfAppRedirect().isPresent();
        if (found.origin() == Origin.PASSED_TO_BROWSER
                && (type == ClientType.WEB || type == ClientType.ANDROID || forThisPlatform)) {
            return Use.BROWSER_FLOW;
        }
        if (found.origin() == Origin.WEB_SETTING || found.origin() == Origin.IOS_SETTING || plugins.ignores(found)) {
            return Use.NOT_READ;
        }
        if (found.origin() == Origin.CONFIG_FILE) {
            return Use.CONFIG_FILE;
        }
        if (SDK_PROJECTS.contains(number)) {
            return Use.GOOGLE_SDK;
        }
        if (found.origin() == Origin.DART && code.dartIosProjects().contains(number) && type != ClientType.WEB) {
            return Use.FIREBASE_OPTIONS;
        }
        if (plugins.passes(found) || (isNamedWeb(found) && plugins.signsInNatively())) {
            return Use.UNKNOWN;
        }
        if (isNamedIos(found) || (ios && type == null && flows.isScheme(Names.reversed(found.id())))) {
            return Use.IOS_CLIENT;
        }
        if (type == ClientType.IOS && (ios || !flows.hasOwnScheme(found))) {
            return isNamedWeb(found) ? Use.UNKNOWN : Use.IOS_CLIENT;
        }
        return flows.explains(found, type) ? Use.BROWSER_FLOW : Use.UNKNOWN;
    }

    @Nullable
    public ClientType typeOf(FoundClientId found) {
        return context.registry().client(found.id()).map(Client::type).orElse(null);
    }

    /** Whether its key says that it is the web or server client, as webClientId and SERVER_CLIENT_ID do. */
    public static boolean isNamedWeb(FoundClientId found) {
        List<String> words = wordsOf(found);
        return words.contains("web") || words.contains("server");
    }

    private static boolean isNamedIos(FoundClientId found) {
        boolean placeholder = isPlaceholder(found) && NameWords.of(found.id()).contains("ios");
        return placeholder || (!isNamedWeb(found) && wordsOf(found).contains("ios"));
    }

    /** Of its name, without a package in front, as meta-data has. */
    static List<String> wordsOf(FoundClientId found) {
        String name = requireNonNullElse(found.name(), "");
        return NameWords.of(name.substring(name.lastIndexOf('.') + 1));
    }

    /** Whether it is a text from a tutorial, such as YOUR_CLIENT_ID with Google's suffix. */
    public static boolean isPlaceholder(FoundClientId found) {
        return !MEANT.matcher(found.id()).find();
    }

    public List<FoundClientId> with(Use use) {
        return uses.keySet().stream().filter(found -> uses.get(found) == use).toList();
    }

    /** The web client ID where Google's own libraries look for it, if it is there. */
    public Optional<FoundClientId> setting() {
        return Optional.ofNullable(setting);
    }

    /** Every ID, with what the check took it for. */
    public List<ClientIdUse> describe() {
        WebClientVerdict web = context.webClient();
        List<ClientIdUse> described = new ArrayList<>();
        uses.forEach((found, use) -> {
            Use settled = use == Use.UNKNOWN && web.holds() ? Use.OTHER : use;
            if (web.taken().contains(found)) {
                settled = Use.WEB_CLIENT;
            } else if (found.equals(context.iosClient().client())) {
                settled = Use.IOS_CLIENT;
            }
            described.add(new ClientIdUse(found.id(), found.place(), settled));
        });
        return List.copyOf(described);
    }
}
