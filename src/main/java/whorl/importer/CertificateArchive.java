package whorl.importer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import whorl.artifact.KeyFileReader;
import whorl.artifact.Passwords;
import whorl.model.InputException;

/** A ZIP of nothing but certificates, which Play Console hands out for an app with several signing keys. */
final class CertificateArchive {
    private static final int LARGEST = 256 << 10;
    private static final Pattern CERTIFICATE = Pattern.compile("(?i).*\\.(der|pem|cer|crt)");

    private CertificateArchive() {}

    static Optional<Document> read(Path file, Origin origin) {
        if (file.toFile().length() > LARGEST) {
            return Optional.empty();
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
                    .toList();
            if (entries.isEmpty()
                    || !entries.stream()
                            .allMatch(entry ->
                                    CERTIFICATE.matcher(entry.getName()).matches())) {
                return Optional.empty();
            }
            Collected found = origin.as("certificate");
            for (ZipEntry entry : entries) {
                String place = origin.file() + ": " + entry.getName();
                try (InputStream in = zip.getInputStream(entry)) {
                    new KeyFileReader(Passwords.NONE)
                            .read(place, in.readNBytes(LARGEST))
                            .orElseThrow(() -> new InputException(place + ": not a certificate"))
                            .entries()
                            .forEach(key -> found.key(
                                    FoundKey.of(key.certificate(), null, null).withRoleFrom(entry.getName())));
                }
            }
            return Optional.of(found.document(null));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty(); // no sound ZIP; the other readers say what it is, or what is wrong with it
        }
    }
}
