package whorl.model.internal;

import org.jspecify.annotations.Nullable;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.Location;
import whorl.model.ValueKind;

/** What settles a finding, with the values that it takes. It follows from the finding, so a stored one has it too. */
public sealed interface NextStep {
    /** Tell Google of these hashes. */
    record Register(@Nullable Fingerprint sha1, @Nullable Fingerprint sha256) implements NextStep {}

    /** Record a client that no download describes. */
    record RecordClient(
            ClientType type,
            @Nullable String id,
            @Nullable String project,
            @Nullable String sha1) implements NextStep {}

    /** Give Whorl something. */
    enum Supply implements NextStep {
        CONFIG_FILE,
        PLAY_KEY,
        SIGNING_KEY
    }

    /** Change the app. */
    record Edit(@Nullable Location place) implements NextStep {}

    static NextStep of(Finding finding) {
        boolean withoutFirebase = finding.value(ValueKind.PROJECT).isPresent();
        return switch (finding.rule()) {
            case FINGERPRINT_NOT_REGISTERED, SHA256_NOT_REGISTERED ->
                withoutFirebase ? client(ClientType.ANDROID, finding) : register(finding);
            case PACKAGE_NOT_REGISTERED -> withoutFirebase ? client(ClientType.ANDROID, finding) : Supply.CONFIG_FILE;
            case OAUTH_CLIENT_MISSING -> client(ClientType.ANDROID, finding);
            case WEB_CLIENT_UNKNOWN -> client(ClientType.WEB, finding);
            case PLAY_KEY_UNKNOWN, PLAY_KEY_IS_SIGNER -> Supply.PLAY_KEY;
            case SIGNING_KEY_UNKNOWN -> Supply.SIGNING_KEY;
            case IOS_CLIENT_MISMATCH -> Supply.CONFIG_FILE;
            default -> new Edit(finding.location());
        };
    }

    private static NextStep client(ClientType type, Finding finding) {
        return new RecordClient(
                type,
                finding.value(ValueKind.CLIENT_ID).orElse(null),
                finding.value(ValueKind.PROJECT).orElse(null),
                finding.value(ValueKind.SHA1).orElse(null));
    }

    /** A key that must not be registered is given with no hash. */
    private static NextStep register(Finding finding) {
        Fingerprint sha1 = finding.value(ValueKind.SHA1).map(Fingerprint::parse).orElse(null);
        Fingerprint sha256 =
                finding.value(ValueKind.SHA256).map(Fingerprint::parse).orElse(null);
        return sha1 == null && sha256 == null ? new Edit(finding.location()) : new Register(sha1, sha256);
    }
}
