package whorl.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.artifact.KeyFile;
import whorl.artifact.KeyFileReader;
import whorl.artifact.PasswordException;
import whorl.artifact.Passwords;
import whorl.io.FileAccess;
import whorl.io.internal.ProjectSettings;
import whorl.model.Certificate;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Signing;
import whorl.model.Texts;
import whorl.source.files.ProjectTree;

/** The key that whorl.toml names for a variant: a hash, or the certificate of a file that needs no password. */
record StatedKey(
        @Nullable Fingerprint sha1,
        @Nullable Fingerprint sha256,
        @Nullable Certificate certificate) {
    private static final Pattern HASH = Pattern.compile("(?i)[0-9a-f: ]{40,}");

    /** A hash of the key that the project's own signing config has gives that whole certificate. */
    static StatedKey read(ProjectSettings.Written key, Path folder, Signing own) {
        try {
            if (HASH.matcher(key.text()).matches()) {
                Fingerprint hash = Fingerprint.parse(key.text());
                boolean isSha1 = hash.hex().length() == 40;
                return own.signers().stream()
                        .map(Signing.Signer::certificate)
                        .filter(each -> hash.equals(each.sha1()) || hash.equals(each.sha256()))
                        .findFirst()
                        .map(StatedKey::of)
                        .orElse(new StatedKey(isSha1 ? hash : null, isSha1 ? null : hash, null));
            }
            Path file = ProjectTree.resolve(folder, key.text())
                    .filter(path -> !path.toString().startsWith("\\\\") && Files.isRegularFile(path))
                    .orElseThrow(() -> new InputException("the key is neither a SHA-1 nor a file that exists"));
            List<KeyFile.Entry> entries = new KeyFileReader(Passwords.NONE)
                    .read(file.toString(), FileAccess.read(file, ProjectTree.LARGEST_FILE))
                    .orElseThrow(() -> new InputException(file + " is no certificate or keystore"))
                    .entries();
            if (entries.size() != 1) {
                throw new InputException(
                        file + " has " + Texts.count(entries.size(), "key") + "; give the SHA-1 of the one that signs");
            }
            return of(entries.get(0).certificate());
        } catch (PasswordException e) {
            throw new InputException(
                    key.at()
                            + ": the keystore needs a password, which settings never hold; give its certificate or SHA-1",
                    e);
        } catch (InputException e) {
            throw e.at(key.at().toString());
        }
    }

    private static StatedKey of(Certificate certificate) {
        return new StatedKey(certificate.sha1(), certificate.sha256(), certificate);
    }

    boolean differsFrom(Signing own) {
        return own.signers().stream()
                .anyMatch(signer -> !signer.certificate().sha1().equals(sha1));
    }

    Signing signing() {
        return new Signing(
                List.of(),
                Stream.ofNullable(certificate)
                        .map(known -> new Signing.Signer(known, true, "the key that the project's settings name"))
                        .toList(),
                List.of(),
                List.of());
    }
}
