package whorl.check.internal.audit;

import java.util.List;
import java.util.Optional;
import whorl.check.internal.context.BuildRule;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.GooglePages;
import whorl.model.Key;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.ValueKind;

public final class KeyNotRegistered implements ProjectRule {
    @Override
    public List<Finding> check(Project project, Registry registry) {
        return registry.appsOf(project.id()).stream()
                .flatMap(app -> registry.shippingKeysOf(app).stream())
                .filter(key -> key.project().equals(project.id()))
                .flatMap(key -> of(key, registry).stream())
                .toList();
    }

    public static Optional<Finding> of(Key key, Registry registry) {
        Fingerprint sha1 = key.sha1();
        if (sha1 != null && !registry.registrationsOf(key.app(), sha1).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                        Rule.KEY_NOT_REGISTERED,
                        key.app() + " " + key.fingerprint(),
                        "The " + key.title()
                                + (sha1 == null
                                        ? " is known only by its SHA-256, so no registration can be matched to it."
                                        : " has no registration."),
                        "In builds that this key signs: " + BuildRule.DEVELOPER_ERROR,
                        sha1 == null
                                ? "Import the key's certificate, which gives its SHA-1."
                                : "Add this SHA-1 to the app in Firebase, or create an Android"
                                        + " client with it, and import a fresh google-services.json.")
                .with(ValueKind.SHA1, sha1)
                .with(ValueKind.PACKAGE_NAME, key.app())
                .withPage(GooglePages.firebaseSettings(key.project())));
    }
}
