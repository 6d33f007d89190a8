package whorl.artifact.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import whorl.artifact.cert.EncodedCertificate;
import whorl.artifact.zip.ArchiveEntry;
import whorl.artifact.zip.ZipArchive;
import whorl.model.InputException;
import whorl.model.Texts;

/** A ZIP archive of certificate files, as the Play Console hands them out. */
public final class CertificateZip {
    private static final int MOST_FILES = 100;
    private static final int FILE_LIMIT = 1 << 20;
    private static final Pattern CERTIFICATE = Pattern.compile("\\.(der|pem|crt|cer|p7b)$");
    private static final Pattern NOTE = Pattern.compile("(\\.(txt|md|html|pdf)|^readme)$");

    private CertificateZip() {}

    /** Each certificate under its file's name; none if the archive holds anything but certificates and notes. */
    public static List<Aliased> read(ZipArchive zip) {
        List<ArchiveEntry> files = zip.entries().stream()
                .filter(entry -> !entry.isFolder() && !entry.isLitter())
                .toList();
        if (files.size() > MOST_FILES) {
            return List.of();
        }
        List<Aliased> found = new ArrayList<>();
        for (ArchiveEntry file : files) {
            List<EncodedCertificate> certificates = certificates(zip, file);
            if (certificates.isEmpty()
                    && !NOTE.matcher(Texts.lower(file.fileName())).find()) {
                return List.of();
            }
            certificates.forEach(certificate -> found.add(new Aliased(file.fileName(), certificate)));
        }
        return found;
    }

    private static List<EncodedCertificate> certificates(ZipArchive zip, ArchiveEntry file) {
        try {
            return CertificateFile.read(zip.read(file, FILE_LIMIT))
                    .map(CertificateFile::certificates)
                    .orElse(List.of());
        } catch (InputException e) {
            if (CERTIFICATE.matcher(Texts.lower(file.name())).find()) {
                throw e.at(Texts.quote(file.name()));
            }
            return List.of();
        }
    }
}
