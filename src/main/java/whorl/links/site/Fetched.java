package whorl.links.site;

import org.jspecify.annotations.Nullable;
import whorl.model.Bytes;

/** The outcome of asking for one file. */
public sealed interface Fetched {
    /** A reply with status 200. A mirror knows no content type. */
    record Body(Bytes content, @Nullable String contentType) implements Fetched {}

    /**
     * No file.
     *
     * @param cause a phrase that follows the address, such as "redirects to https://www.example.com/…"
     * @param fix a sentence
     * @param offline the host's name was not found or there was no route, which may be this machine's fault
     */
    record Failure(String cause, String fix, boolean offline) implements Fetched {
        public static Failure tooLarge(int limit) {
            return new Failure(
                    "is larger than the limit of " + (limit % 1024 == 0 ? limit / 1024 + " KB" : limit + " bytes"),
                    "Shorten the file: merge entries, and remove those that are no longer used.",
                    false);
        }
    }
}
