package whorl.importer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.Entry;
import whorl.model.InputException;
import whorl.model.Source;

/**
 * What one file turned out to be and to hold.
 *
 * @param kind such as "apk", "keystore" or "google-services"
 * @param keys certificates, which become keys once their app and role are known
 * @param notes what a person should know about how the file was read
 */
public record Document(
        String file,
        String kind,
        Source source,
        List<Entry> entries,
        List<FoundKey> keys,
        List<String> notes,
        @Nullable Build build) {
    /** The file's name without its folder. */
    public String name() {
        return source.name();
    }

    /** Whether it is a team's sheet, whose rows name their own apps. */
    public boolean isSheet() {
        return kind.equals("spreadsheet");
    }

    /** The keys, for a caller that needs some. A build whose signature fails proves nothing about who signed it. */
    public List<FoundKey> trustedKeys() {
        if (build instanceof AndroidBuild android && !android.signing().verified()) {
            throw new InputException(file + ": its signature does not verify, so its key is not taken. "
                    + android.signing().problems().get(0).cause());
        }
        if (keys.isEmpty()) {
            throw new InputException(file + ": this " + kind + " file holds no certificate");
        }
        return keys;
    }
}
