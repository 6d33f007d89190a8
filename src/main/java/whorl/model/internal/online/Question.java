package whorl.model.internal.online;

import whorl.model.Fingerprint;

/** One request to Google. Equal ones are sent once. */
public sealed interface Question {
    /** Whether the caller's Firebase project has an app with this ID. */
    record AppListed(Caller caller, String id) implements Question {}

    /** Whether the caller's API key is of the project that it is meant to be of. */
    record OwnProject(Caller caller) implements Question {}

    /** Whether Firebase lists this SHA-1 for the caller's package. */
    record Sha1Listed(Caller caller, Fingerprint sha1) implements Question {}

    /** Whether Google is enabled in the project's Firebase Authentication. */
    record ProviderOn(Caller caller, String project) implements Question {}

    /** Whether the authorization endpoint accepts the client with this redirect URI. */
    record RedirectAccepted(String clientId, String uri) implements Question {}

    /** Whether a verified developer has registered the package with this certificate. */
    record DeveloperVerified(String packageName, Fingerprint sha256) implements Question {}
}
