package whorl.check.internal.keys;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import whorl.check.Counted;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.App;
import whorl.model.Channel;
import whorl.model.Client;
import whorl.model.FactKind;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.GooglePages;
import whorl.model.KnownKeys;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Rule;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.model.ValueKind;
import whorl.model.Words;

public final class FingerprintNotRegistered implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        App app = context.app();
        if (app == null) {
            return List.of();
        }
        return context.counted().stream()
                .filter(certificate -> certificate.sha1() != null
                        && context.evidence(certificate).isEmpty())
                // Firebase's own answer is newer than any file.
                .filter(certificate -> !context.online().settle(certificate))
                // A retired key has its own finding, and must not be registered again.
                .filter(certificate -> context.registry()
                        .retirementOf(certificate.sha1(), certificate.sha256())
                        .isEmpty())
                .map(certificate -> finding(context, app, certificate))
                .toList();
    }

    private static Finding finding(CheckContext context, App app, Counted certificate) {
        Registry registry = context.registry();
        Fingerprint sha1 = requireNonNull(certificate.sha1());
        String subject = app.id() + " " + sha1;
        boolean old = context.settings().configMayBeOld();
        String message = old
                ? "No SHA-1 is recorded for " + app.id()
                        + ". Either none is registered, or the config file is out of date or was edited."
                : "Project " + app.project() + " has no registration of " + app.id() + " with the SHA-1 " + sha1 + " ("
                        + certificate.use() + "). " + whose(context, certificate) + elsewhere(registry, app, sha1)
                        + gone(registry, app, sha1) + instead(registry, app);
        if (context.channel() != Channel.DEBUG && KnownKeys.publicKey(sha1).isPresent()) {
            String fix = "Do not register this key, since anyone can download it."
                    + " Sign with a key of your own that is registered, and rebuild.";
            return new Finding(Rule.FINGERPRINT_NOT_REGISTERED, subject, message, DEVELOPER_ERROR, fix)
                    .with(ValueKind.PACKAGE_NAME, app.id())
                    .withUnproven(old);
        }
        boolean heldElsewhere = !registry.registrationsOf(app.id(), sha1).isEmpty();
        if (!heldElsewhere
                && !registry.listsAllApps(app.project(), Platform.ANDROID)
                && !AndroidClientGuide.withoutApp(registry, app.project()).isEmpty()) {
            String cause =
                    "No recorded client of " + app.id() + " has the SHA-1 " + sha1 + " (" + certificate.use() + ").";
            return new AndroidClientGuide(context, app.project())
                    .finding(Rule.FINGERPRINT_NOT_REGISTERED, subject, cause, List.of(certificate))
                    .withUnproven(true);
        }
        String fix = old
                ? "Download google-services.json again. If it still lacks this SHA-1, add that to the app in Firebase"
                        + " (Project settings > Your apps > Add fingerprint)."
                : context.settings()
                                .unknown(SourceVariant.Setting.FLAVOUR_KEY)
                                .map(key -> key.message() + " (or keep this key, as follows). ")
                                .orElse("")
                        + fix(context, app, heldElsewhere);
        if (KnownKeys.publicKey(sha1).isPresent()) {
            fix = "Anyone can download this key, so it is safer to sign with one of your own. To keep it: " + fix;
        }
        String command = "whorl client add CLIENT_ID --project " + app.project() + " --type android --app " + app.id()
                + " --sha1 " + sha1;
        String registered = registered(registry, app).stream()
                .limit(4)
                .map(Fingerprint::toString)
                .collect(joining("\n"));
        boolean firebase = context.usesFirebase();
        return new Finding(Rule.FINGERPRINT_NOT_REGISTERED, subject, message, DEVELOPER_ERROR, fix)
                .with(ValueKind.SHA1, sha1)
                .with(ValueKind.SHA256, certificate.sha256())
                .with(ValueKind.PACKAGE_NAME, app.id())
                .with(ValueKind.COMMAND, firebase ? null : command)
                .withWrong(registered.isEmpty() ? "No SHA-1" : registered)
                .withPage(firebase ? GooglePages.firebaseSettings(app.project()) : GooglePages.clients(app.project()))
                .withUnproven(old);
    }

    private static String fix(CheckContext context, App app, boolean heldElsewhere) {
        String move = "Google lets one project hold a pair, so move it to " + app.project()
                + ": delete it from the other project first. ";
        String inCloud =
                "Android client with this package name and SHA-1 in Google Cloud (Google Auth Platform > Clients).";
        String add = context.usesFirebase()
                ? "Add this SHA-1 to " + app.id()
                        + " in Firebase (Project settings > Your apps > Add fingerprint), or create an " + inCloud
                        + " Then let Whorl see the change: give it a fresh google-services.json, sync it with Google,"
                        + " or record the new client."
                : "Create an " + inCloud + " Then record the new client.";
        return (heldElsewhere ? move : "") + add + " The build need not be made again.";
    }

    private static String whose(CheckContext context, Counted certificate) {
        Set<Role> roles = context.rolesOf(certificate.sha1(), certificate.sha256());
        if (!roles.isEmpty()) {
            return "It is this app's "
                    + Texts.list(roles.stream().map(Words::of).toList())
                    + " key, but holding a key does not register it.";
        }
        List<String> others = context.registry().keys().stream()
                .filter(key -> key.is(certificate.sha1(), certificate.sha256()))
                .map(key -> "the " + Words.of(key.role()) + " key of " + key.app())
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            return "It is " + Texts.list(others) + ".";
        }
        String subject = context.ownCertificates().stream()
                .filter(own -> own.sha1().equals(certificate.sha1()))
                .map(own -> " (" + own.subject() + ")")
                .findFirst()
                .orElse("");
        return "No recorded key matches this certificate" + subject
                + "; make sure that the intended keystore signed the build.";
    }

    private static String elsewhere(Registry registry, App app, Fingerprint sha1) {
        List<String> places = registry.registrationsOf(sha1).stream()
                .map(Registry.Registered::pair)
                .map(pair -> pair.app() + (pair.project().equals(app.project()) ? "" : " in project " + pair.project()))
                .distinct()
                .toList();
        return places.isEmpty() ? "" : " It is registered for " + Texts.list(places) + ".";
    }

    private static String gone(Registry registry, App app, Fingerprint sha1) {
        boolean gone = registry.ownedBy(app, FactKind.CLIENT).stream()
                .anyMatch(fact -> fact instanceof Client client && client.gone() != null && sha1.equals(client.sha1()));
        return gone ? " An older config file had a client for it; the newest has none." : "";
    }

    private static List<Fingerprint> registered(Registry registry, App app) {
        return registry.registrationsOf(app.id()).stream()
                .map(Registry.Registered::pair)
                .filter(pair -> pair.project().equals(app.project()))
                .map(pair -> pair.sha1())
                .distinct()
                .toList();
    }

    private static String instead(Registry registry, App app) {
        List<String> known =
                registered(registry, app).stream().map(Fingerprint::brief).toList();
        return known.isEmpty()
                ? " The package has no SHA-1 registered at all."
                : " The package is registered with " + Texts.list(known);
    }
}
