package whorl.check.internal.keys;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Key;
import whorl.model.Role;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.ValueKind;
import whorl.model.Words;

public final class PlayKeyUnknown implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        Role role = context.signsAnewWith();
        if (role == null || context.app() == null) {
            return List.of();
        }
        List<Key> keys = context.registry().keysOf(context.packageName()).stream()
                .filter(key -> key.role() == role)
                .toList();
        String where = role == Role.PLAY ? "App integrity > Play app signing" : "Internal app sharing";
        return gap(keys, Words.of(role))
                .map(gap -> new Finding(
                                Rule.PLAY_KEY_UNKNOWN,
                                context.packageName() + " " + Words.of(role),
                                "Play replaces this build's signature with its own before people install it. " + gap,
                                "If that key is not registered, sign-in works in a build installed"
                                        + " by hand and fails with DEVELOPER_ERROR (code 10) in the one from"
                                        + " Play.",
                                "Download the certificate or the ZIP of certificates in Play Console (" + where
                                        + ") and import it with the role " + Words.of(role)
                                        + ".")
                        .with(
                                ValueKind.COMMAND,
                                "whorl import deployment_cert.der --app " + context.packageName() + " --role "
                                        + Words.of(role))
                        .withValue(
                                "For one run",
                                "whorl check " + Texts.shellWord(context.build().file()) + " --key " + Words.of(role)
                                        + "=deployment_cert.der")
                        .withPage(GooglePages.playSigning()))
                .stream()
                .toList();
    }

    private static Optional<String> gap(List<Key> keys, String role) {
        if (keys.isEmpty()) {
            return Optional.of("No " + role + " key of the app is recorded.");
        }
        if (keys.stream().allMatch(key -> requireNonNullElse(key.name(), "").startsWith("hybrid_"))) {
            return Optional.of("Only hybrid certificates are recorded."
                    + " Android 16 and older see the deployment certificate, which is missing.");
        }
        return keys.stream()
                .filter(key -> key.sha1() == null)
                .findFirst()
                .map(key -> "The " + role + " key " + key.fingerprint().brief()
                        + " is known only by its SHA-256, and Google registers the SHA-1.");
    }
}
