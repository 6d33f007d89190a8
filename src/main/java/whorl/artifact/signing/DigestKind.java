package whorl.artifact.signing;

/** The ways to hash a whole APK, from Android's last choice to its first. */
enum DigestKind {
    CHUNKED_SHA256("SHA-256"),
    VERITY("SHA-256"),
    CHUNKED_SHA512("SHA-512");

    final String hash;

    DigestKind(String hash) {
        this.hash = hash;
    }
}
