package whorl.google.sync;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import whorl.artifact.BuildReader;
import whorl.google.api.PlayApi;
import whorl.google.api.PlayApi.Signed;
import whorl.google.api.Refusal;
import whorl.importer.FoundKey;
import whorl.io.FileAccess;
import whorl.model.AndroidBuild;
import whorl.model.App;
import whorl.model.Certificate;
import whorl.model.Fingerprint;
import whorl.model.GooglePages;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Signing;

/** Learns the keys with which Play signs an app. */
final class PlayReader {
    static final long LARGEST_APK = 1L << 30;
    private final PlayApi play;
    private final Registry registry;
    private final SyncResults results;

    PlayReader(PlayApi play, Registry registry, SyncResults results) {
        this.play = play;
        this.registry = registry;
        this.results = results;
    }
    /** Play knows a package once, however many projects share it. */
    void read(String packageName, Set<String> projects) {
        for (Signed signed : signingKeys(packageName)) {
            FoundKey key = recorded(signed.sha256()).orElseGet(() -> downloaded(signed));
            projects.forEach(
                    project -> results.add(key.asKey(App.of(project, Platform.ANDROID, packageName), Role.PLAY)));
        }
    }

    private Optional<FoundKey> recorded(Fingerprint sha256) {
        return registry.keys().stream()
                .filter(key -> key.sha1() != null && sha256.equals(key.sha256()))
                .findFirst()
                .map(key -> new FoundKey(key.sha1(), sha256, null, key.subject(), key.expires(), null, null, null));
    }
    /** The whole certificate, or only its SHA-256 if the download fails. */
    private FoundKey downloaded(Signed signed) {
        List<FoundKey> found = new ArrayList<>();
        results.read(
                Part.play(signed.packageName()),
                "the SHA-1 of Play's signing key for " + signed.packageName() + " (import deployment_cert.der instead)",
                GooglePages.playSigning(),
                () -> found.add(FoundKey.of(download(signed), null, null)));
        return found.isEmpty() ? FoundKey.of(signed.sha256()) : found.get(0);
    }

    private List<Signed> signingKeys(String packageName) {
        List<Signed> keys = new ArrayList<>();
        results.read(Part.play(packageName), "Play's signing key for " + packageName, GooglePages.playSigning(), () -> {
            String absence = " is not on Play.";
            try {
                OptionalLong version = play.newestVersion(packageName);
                absence = version.isEmpty()
                        ? " has no release on Play yet."
                        : " has no APKs that Play made from a bundle, so Play names no signing key.";
                version.ifPresent(code -> keys.addAll(play.signingKeys(packageName, code)));
            } catch (Refusal refusal) {
                if (refusal.status() != 404) {
                    throw refusal;
                }
            }
            if (keys.isEmpty()) {
                results.note(packageName + absence);
            }
        });
        return keys;
    }
    /** Play states only the SHA-256, and Google registers only the SHA-1, so the certificate itself is needed. */
    private Certificate download(Signed signed) {
        try {
            Path file = Files.createTempFile("whorl-play-", ".apk");
            try {
                play.downloadUniversalApk(signed, file, LARGEST_APK);
                return new BuildReader(null, Progress.NONE)
                        .read(file).stream()
                                .filter(AndroidBuild.class::isInstance)
                                .flatMap(build -> ((AndroidBuild) build).signing().signers().stream())
                                .map(Signing.Signer::certificate)
                                .filter(certificate -> certificate.sha256().equals(signed.sha256()))
                                .findFirst()
                                .orElseThrow(() -> new InputException(
                                        "the download is not an APK with the certificate that Play names"));
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw FileAccess.failure(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
