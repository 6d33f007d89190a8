package whorl.check.internal.keys;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.model.ApiKey;
import whorl.model.App;
import whorl.model.FactKind;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.ValueKind;

/** The part of {@link ApiKeyRestricted} that judges iOS apps, and the APIs that a key may call. */
final class ApiKeyLimits {
    private record Api(String service, String title) {}

    /** Firebase Authentication signs in through the first, and renews its tokens through the second. */
    private static final Api SIGN_IN = new Api("identitytoolkit.googleapis.com", "Identity Toolkit API");

    private static final Api RENEWAL = new Api("securetoken.googleapis.com", "Token Service API");

    private static final String PLACE = " in Google Cloud (APIs & Services > Credentials), and record the change.";

    private final Registry registry;

    ApiKeyLimits(Registry registry) {
        this.registry = registry;
    }

    /** Of the Firebase key that a build of this app carries. */
    List<Finding> ofBuild(App app, ApiKey key) {
        Optional<Finding> shutOut = app.platform() == Platform.IOS ? shutOut(app, key) : Optional.empty();
        return Stream.concat(shutOut.stream(), missingApis(key).stream()).toList();
    }

    /** Which key the app uses is not recorded, so a fault counts only if each likely key has it. */
    List<Finding> ofApp(App app) {
        if (app.platform() != Platform.IOS) {
            return ifAll(registry.apiKeysOf(app), this::missingApis);
        }
        List<ApiKey> keys = registry.project(app.project()).stream()
                .flatMap(project -> registry.ownedBy(project, FactKind.API_KEY).stream())
                .map(ApiKey.class::cast)
                .toList();
        List<ApiKey> forIos = keys.stream()
                .filter(key -> key.restriction() == ApiKey.Restriction.IOS)
                .toList();
        List<Finding> shutOut = ifAll(forIos, key -> shutOut(app, key));
        if (!shutOut.isEmpty()) {
            return shutOut;
        }
        List<ApiKey> admitting = (forIos.isEmpty() ? keys : forIos)
                .stream().filter(key -> shutOut(app, key).isEmpty()).toList();
        return ifAll(admitting, this::missingApis);
    }

    private static List<Finding> ifAll(List<ApiKey> keys, Function<ApiKey, Optional<Finding>> fault) {
        List<Finding> findings =
                keys.stream().map(fault).flatMap(Optional::stream).toList();
        return findings.size() == keys.size() ? findings : List.of();
    }

    private Optional<Finding> shutOut(App app, ApiKey key) {
        return switch (key.restriction()) {
            case UNKNOWN, NONE -> Optional.empty();
            case IOS ->
                registry.limitOf(key)
                        .filter(limit -> limit.lacksBundleId(app.id()))
                        .map(limit -> blocked(
                                app,
                                key,
                                " is restricted to iOS apps, and its list lacks " + app.id() + ".",
                                "Add this bundle ID to the key's iOS restrictions" + PLACE));
            case ANDROID, OTHER ->
                Optional.of(blocked(
                        app,
                        key,
                        " is restricted to clients other than iOS apps.",
                        "Build with the project's iOS API key, from a fresh GoogleService-Info.plist."));
        };
    }

    private static Finding blocked(App app, ApiKey key, String fault, String fix) {
        return new Finding(
                        Rule.API_KEY_RESTRICTED,
                        app.id(),
                        name(key) + fault,
                        "The account chooser works, and then Firebase answers 403: requests from this iOS client"
                                + " application are blocked.",
                        fix)
                .with(ValueKind.BUNDLE_ID, app.id())
                .withPage(GooglePages.credentials(key.project()));
    }

    private Optional<Finding> missingApis(ApiKey key) {
        List<Api> missing = registry.limitOf(key).stream()
                .flatMap(limit -> Stream.of(SIGN_IN, RENEWAL).filter(api -> limit.lacksService(api.service())))
                .toList();
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        String named = missing.stream()
                .map(api -> "the " + api.title() + " (" + api.service() + ")")
                .collect(Collectors.joining(" and "));
        return Optional.of(new Finding(
                        Rule.API_KEY_RESTRICTED,
                        key.project() + " apis",
                        name(key) + " is restricted to APIs that leave out " + named + ".",
                        missing.contains(SIGN_IN)
                                ? "The account chooser works, and then Firebase Authentication answers 403:"
                                        + " requests to this API are blocked."
                                : "Sign-in works, but Firebase Authentication cannot renew its token, so calls"
                                        + " fail after an hour.",
                        "Add " + (missing.size() == 1 ? "it" : "both") + " to the key's API restrictions" + PLACE
                                + " If the app does not use Firebase Authentication, accept this finding.")
                .withPage(GooglePages.credentials(key.project())));
    }

    private static String name(ApiKey key) {
        return "The API key " + Objects.requireNonNullElse(key.name(), key.id());
    }
}
