package whorl.artifact;

import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.model.Certificate;

/**
 * The certificates of a keystore or certificate file.
 *
 * @param kind "keystore" or "certificate"
 * @param format "JKS", "JCEKS", "PKCS12", "BKS", "DER", "PEM" or "PKCS7"
 */
public record KeyFile(String kind, String format, List<Entry> entries) {
    /** Only keystores have aliases. */
    public record Entry(@Nullable String alias, Certificate certificate) {}

    public KeyFile {
        entries = List.copyOf(entries);
    }
}
