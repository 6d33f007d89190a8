package whorl.check.internal.online;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.check.internal.context.BuildRule;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.Gap;
import whorl.model.GooglePages;
import whorl.model.KnownKeys;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Rule;
import whorl.model.ValueKind;
import whorl.model.internal.online.Caller;
import whorl.model.internal.online.Reply;

/** The wording of what Google's answers show, for checks and the audit alike. */
final class OnlineFindings {
    private OnlineFindings() {}

    static Finding clientNotLive(String id, @Nullable ClientType type, Reply reply) {
        String state =
                switch (reply) {
                    case CLIENT_DELETED -> "has been deleted";
                    case CLIENT_DISABLED -> "is disabled";
                    default -> "does not exist";
                };
        String fix =
                switch (reply) {
                    case CLIENT_DELETED ->
                        "Restore it in Google Cloud, which is possible for 30 days after the deletion. Google"
                                + " also deletes clients that"
                                + " have been unused for six months. Once the 30 days are over, create a new"
                                + " client, and rebuild with its ID if the app names it.";
                    case CLIENT_DISABLED ->
                        "See in Google Cloud why the client or its project was disabled, and enable it again.";
                    default ->
                        "Compare the ID with the project's clients. If it was deleted more than 30 days ago,"
                                + " create a new client, and rebuild" + " with its ID if the app names it.";
                };
        return new Finding(
                        Rule.CLIENT_NOT_LIVE,
                        id,
                        "Google says that " + (type == null ? "the client " : type.phrase() + ", ") + id
                                + (type == null ? " " : ", ") + state + ".",
                        "Sign-in fails with invalid_client, deleted_client, disabled_client or DEVELOPER_ERROR (code 10).",
                        fix)
                .with(type == ClientType.WEB ? ValueKind.WEB_CLIENT_ID : ValueKind.CLIENT_ID, id)
                .withPage(GooglePages.clients(Names.numberInClientId(id).orElseThrow()));
    }

    static Finding redirectNotAccepted(Client client, String uri, Reply reply) {
        return new Finding(
                        Rule.REDIRECT_NOT_ACCEPTED,
                        client.id() + " " + uri,
                        "Google refuses the redirect URI " + uri + " for the web client " + client.id()
                                + (reply == Reply.NO ? "." : ", as one that breaks its rules."),
                        "Google's page says " + (reply == Reply.NO ? "redirect_uri_mismatch." : "invalid_request."),
                        "Add it, exactly as written, to the client's authorised redirect URIs in Google Cloud."
                                + " If it is no longer used, remove it from the recorded client.")
                .withValue("Redirect URI", uri)
                .with(ValueKind.WEB_CLIENT_ID, client.id())
                .withPage(GooglePages.clients(client.project()));
    }

    static Finding notListed(Caller caller, String project) {
        return withPair(
                new Finding(
                        Rule.FINGERPRINT_NOT_REGISTERED,
                        caller.app() + " " + caller.sha1(),
                        "Firebase says that it does not list the SHA-1 " + caller.sha1() + " for " + caller.app()
                                + ", and no Android client is recorded for it.",
                        BuildRule.DEVELOPER_ERROR,
                        KnownKeys.publicKey(requireNonNull(caller.sha1())).isPresent()
                                ? "Anyone can download this key, so sign with one of your own, and add its SHA-1"
                                        + " to the app in Firebase."
                                : "Add this SHA-1 to the app in Firebase (Project settings > Your apps > Add"
                                        + " fingerprint). The build need not be made again."
                                        + " If its Android client was made in Google Cloud alone, record that client."),
                caller,
                project);
    }

    static Finding noSuchApp(Caller caller, String project) {
        return withPair(
                new Finding(
                        Rule.PACKAGE_NOT_REGISTERED,
                        caller.app(),
                        "Firebase says that the project " + project + " has no app " + caller.app() + ".",
                        caller.platform() == Platform.ANDROID
                                ? BuildRule.DEVELOPER_ERROR
                                : "Google's sign-in page shows an error in place of the account chooser.",
                        "If the app's ID is wrong, correct it. If not, add the app in Firebase (Project settings"
                                + " > Your apps), and rebuild with its config file."),
                caller,
                project);
    }

    static Finding lacksFingerprint(Caller caller, String project) {
        return withPair(
                new Finding(
                        Rule.FIREBASE_LACKS_FINGERPRINT,
                        caller.app() + " " + caller.sha1(),
                        "An Android client is recorded for " + caller.app() + " with the SHA-1 " + caller.sha1()
                                + ", but Firebase says that it does not list that pair.",
                        "Google's own sign-in works while the client is live. Firebase's browser flows fail with"
                                + " INVALID_CERT_HASH.",
                        "Add this SHA-1 to the app in Firebase (Project settings > Your apps > Add fingerprint)."),
                caller,
                project);
    }

    private static Finding withPair(Finding finding, Caller caller, String project) {
        return finding.with(ValueKind.SHA1, caller.sha1())
                .with(caller.platform() == Platform.IOS ? ValueKind.BUNDLE_ID : ValueKind.PACKAGE_NAME, caller.app())
                .withPage(
                        project.matches("[a-z0-9-]+") ? GooglePages.firebaseSettings(project) : GooglePages.firebase());
    }

    static Finding keyRefused(Caller caller, String project, Reply reply) {
        String app = caller.app() + (caller.sha1() == null ? "" : " with the SHA-1 " + caller.sha1());
        boolean blocked = reply == Reply.KEY_BLOCKS_APP;
        String cause =
                switch (reply) {
                    case KEY_INVALID -> "is wrong or has been deleted.";
                    case PROJECT_GONE -> "belongs to a project that is suspended or deleted.";
                    default -> "is restricted to sites or servers.";
                };
        return withPair(
                        new Finding(
                                Rule.API_KEY_RESTRICTED,
                                caller.app() + (caller.sha1() == null ? "" : " " + caller.sha1()),
                                "Google says that the app's API key "
                                        + (blocked ? "is restricted, and does not admit " + app + "." : cause),
                                "The account chooser works, and then Firebase refuses the app's requests.",
                                blocked
                                        ? "Add this app to the key's application restrictions in Google Cloud"
                                                + " (APIs & Services > Credentials)."
                                        : "See that the project is in use, download the app's config file again"
                                                + " in Firebase, and rebuild."),
                        caller,
                        project)
                .withPage(project.matches("[a-z0-9-]+") ? GooglePages.credentials(project) : GooglePages.firebase());
    }

    static Finding providerOff(String project) {
        return new Finding(
                        Rule.GOOGLE_PROVIDER_OFF,
                        project,
                        "Firebase says that Google is not enabled as a sign-in provider in " + project + ".",
                        "If the app hands its token to Firebase, that fails with operation-not-allowed.",
                        "Enable Google in Firebase (Authentication > Sign-in method). If the app does not use"
                                + " Firebase Authentication, accept this finding.")
                .withPage(GooglePages.firebaseSignIn(project));
    }

    static Finding notVerified(String packageName, Fingerprint sha256, Reply reply) {
        return new Finding(
                        Rule.DEVELOPER_NOT_VERIFIED,
                        packageName + " " + sha256.brief(),
                        "Google says that " + packageName
                                + (reply == Reply.NO
                                        ? " is not registered for Android's developer verification."
                                        : " is registered for Android's developer verification, but not with the SHA-256 "
                                                + sha256 + "."),
                        "Where verification is required, certified phones refuse to install the app.",
                        "Register the package with this SHA-256 in the Android Developer Console, or in Play"
                                + " Console for an app on Play.")
                .with(ValueKind.SHA256, sha256)
                .with(ValueKind.PACKAGE_NAME, packageName);
    }

    static Gap noListing(Caller caller, String project, Reply reply) {
        return reply == Reply.NOT_UNDERSTOOD
                ? notUnderstood(BuildCheck.Step.REGISTRATION, caller.app() + " in Firebase")
                : new Gap(
                        BuildCheck.Step.REGISTRATION,
                        "The API key of " + caller.app() + " belongs to another project than " + project
                                + ", so Firebase's answers are not about this app.",
                        "Download the config file of " + project + " again, and take the API key from it.");
    }

    static Gap notUnderstood(BuildCheck.Step step, String about) {
        return new Gap(
                step,
                "Google's reply about " + about + " was not understood, so it proves nothing.",
                "Look it up in Google's console. Without asking Google, the files decide.");
    }

    /** For a reply of Firebase's that is no answer and no fault. */
    static Optional<String> noAnswer(Reply reply, String project) {
        return switch (reply) {
            case AUTH_NOT_STARTED ->
                Optional.of("Firebase Authentication was never started in " + project
                        + ", so Firebase gave no answer. The files decide.");
            case API_CLOSED ->
                Optional.of("The API key of " + project
                        + " may not call Identity Toolkit, or that API is off, so Firebase gave no"
                        + " answer. The files decide.");
            default -> Optional.empty();
        };
    }
}
