package whorl.check.internal.keys;

import java.util.List;
import java.util.stream.Stream;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.AndroidBuild;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Rule;
import whorl.model.ValueKind;

/** App Check's Play Integrity provider needs the SHA-256 on the Firebase app, which only a sync shows. */
public final class Sha256NotRegistered implements BuildRule {
    private static final String APP_CHECK =
            "com.google.firebase.components:com.google.firebase.appcheck.playintegrity.FirebaseAppCheckPlayIntegrityRegistrar";

    @Override
    public List<Finding> check(CheckContext context) {
        App app = context.app();
        if (app == null
                || app.sha256().isEmpty()
                || !(context.build() instanceof AndroidBuild build)
                || !build.extras().metaData().containsKey(APP_CHECK)) {
            return List.of();
        }
        return context.counted().stream()
                .flatMap(certificate -> Stream.ofNullable(certificate.sha256()))
                .filter(hash -> !app.sha256().contains(hash.toString()))
                .map(hash -> new Finding(
                                Rule.SHA256_NOT_REGISTERED,
                                app.id() + " " + hash.brief(),
                                "The build has App Check, and Firebase does not list the SHA-256 " + hash + " for "
                                        + app.id() + ".",
                                "Firebase answers 403, App attestation failed. Phone sign-in falls back to reCAPTCHA.",
                                "Add this SHA-256 to the app in Firebase (Project settings > Your"
                                        + " apps > Add fingerprint), and sync.")
                        .with(ValueKind.SHA256, hash)
                        .withPage(GooglePages.firebaseSettings(app.project())))
                .toList();
    }
}
