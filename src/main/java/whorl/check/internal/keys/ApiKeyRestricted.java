package whorl.check.internal.keys;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import whorl.check.internal.audit.ProjectRule;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.AndroidBuild;
import whorl.model.ApiKey;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.GooglePages;
import whorl.model.Key;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.ValueKind;

/** Of a build's own API key in a check, and of each project's keys in the audit. */
public final class ApiKeyRestricted implements BuildRule, ProjectRule {
    @Override
    public List<Finding> check(CheckContext context) {
        List<Finding> findings = new ArrayList<>(ofAndroidPairs(context));
        App app = context.app();
        String id = context.build().google().apiKey();
        if (app != null && id != null) {
            context.registry()
                    .apiKey(id)
                    .ifPresent(key -> findings.addAll(new ApiKeyLimits(context.registry()).ofBuild(app, key)));
        }
        return findings;
    }

    private static List<Finding> ofAndroidPairs(CheckContext context) {
        Stream<String> maps = context.build() instanceof AndroidBuild android
                ? Stream.of("com.google.android.geo.API_KEY", "com.google.android.maps.v2.API_KEY")
                        .flatMap(name -> android.extras().texts(name).stream())
                : Stream.empty();
        String firebase =
                context.app() == null ? null : context.build().google().apiKey();
        return Stream.concat(Stream.ofNullable(firebase), maps)
                .distinct()
                .flatMap(id -> context.registry().apiKey(id).stream())
                .flatMap(key -> context.counted().stream()
                        .flatMap(certificate -> Stream.ofNullable(certificate.sha1()))
                        .filter(sha1 -> key.blocks(context.packageName(), sha1))
                        .map(sha1 -> finding(
                                key, context.packageName(), sha1, !key.id().equals(firebase))))
                .toList();
    }

    @Override
    public List<Finding> check(Project project, Registry registry) {
        List<Finding> findings = new ArrayList<>();
        for (App app : registry.appsOf(project.id())) {
            findings.addAll(new ApiKeyLimits(registry).ofApp(app));
            for (Key key : registry.shippingKeysOf(app)) {
                Fingerprint sha1 = key.sha1();
                if (sha1 != null) {
                    registry.apiKeysOf(app).stream()
                            .filter(apiKey -> apiKey.blocks(app.id(), sha1))
                            .forEach(apiKey -> findings.add(finding(apiKey, app.id(), sha1, false)));
                }
            }
        }
        return findings.stream().distinct().toList();
    }

    private static Finding finding(ApiKey key, String packageName, Fingerprint sha1, boolean maps) {
        boolean android = key.restriction() == ApiKey.Restriction.ANDROID;
        String otherKey = maps
                ? "Build with a Maps key that allows Android apps."
                : "Build with the project's Android API key, from a fresh google-services.json.";
        return new Finding(
                        Rule.API_KEY_RESTRICTED,
                        packageName + " " + sha1,
                        (maps ? "The Maps API key " : "The API key ")
                                + requireNonNullElse(key.name(), key.id())
                                + (android
                                        ? " is restricted to Android apps, and its list lacks " + packageName + " with "
                                                + sha1 + "."
                                        : " is restricted to clients other than Android apps."),
                        maps
                                ? "The map stays blank, and logcat says Authorization failure."
                                : "The account chooser works, and then Firebase answers 403:"
                                        + " requests from this Android client application are blocked.",
                        android
                                ? "Add this package name and SHA-1 to the key's Android restrictions"
                                        + " in Google Cloud (APIs & Services > Credentials), and record the change."
                                : otherKey)
                .with(ValueKind.SHA1, sha1)
                .with(ValueKind.PACKAGE_NAME, packageName)
                .withPage(GooglePages.credentials(key.project()));
    }
}
