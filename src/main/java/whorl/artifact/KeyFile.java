package whorl.artifact;

import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.model.Certificate;

/**
 * The certificates of a keystore or certificate file.
 *
 * @param kind "keystore" or "certificate"
 * @param format "JKS", "JCEKS", "PKCS12", "BKS", "DER", "PEM", "PKCS7" or "ZIP"
 */
public record KeyFile(String kind, String format, List<Entry> entries) {
    /** The alias is a keystore's, or the name of a file in a ZIP archive. */
    public record Entry(@Nullable String alias, Certificate certificate) {}

    public KeyFile {
        entries = List.copyOf(entries);
    }
}
