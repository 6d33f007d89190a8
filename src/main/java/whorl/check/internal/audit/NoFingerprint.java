package whorl.check.internal.audit;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.ValueKind;

public final class NoFingerprint implements ProjectRule {
    @Override
    public List<Finding> check(Project project, Registry registry) {
        if (registry.webClientsOf(project.id()).isEmpty()) {
            return List.of();
        }
        // Where a key is recorded, key-not-registered says the same and gives its SHA-1.
        return registry.appsOf(project.id()).stream()
                .filter(app -> app.platform() == Platform.ANDROID
                        && registry.registrationsOf(app.id()).stream()
                                .noneMatch(known -> known.pair().project().equals(project.id()))
                        && registry.shippingKeysOf(app).stream()
                                .noneMatch(key ->
                                        KeyNotRegistered.of(key, registry).isPresent()))
                .map(app -> new Finding(
                                Rule.NO_FINGERPRINT,
                                project.id() + " " + app.id(),
                                "Project " + project.id()
                                        + " has Google sign-in, but no SHA-1 is registered for its app " + app.id()
                                        + ".",
                                "In every build of this app: " + BuildRule.DEVELOPER_ERROR,
                                "Add the SHA-1 of each key that signs the app in Firebase, or"
                                        + " create an Android client for each in Google Cloud."
                                        + " Checking a build gives its SHA-1."
                                        + " If the app does not use Google sign-in, accept this finding.")
                        .with(ValueKind.PACKAGE_NAME, app.id())
                        .withPage(GooglePages.clients(project.id())))
                .toList();
    }
}
