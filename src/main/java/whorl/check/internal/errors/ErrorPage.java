package whorl.check.internal.errors;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.model.Address;
import whorl.model.Texts;
import whorl.model.internal.online.AuthError;

/** What the decoded address of Google's error page means. */
final class ErrorPage {
    private ErrorPage() {}

    /** Nothing for a code that Whorl does not know. The text is all that was pasted. */
    static Optional<Reading> read(AuthError page, String pasted) {
        PastedRequest request = PastedRequest.in(pasted);
        return ErrorRecognizer.named(page.code()).map(error -> switch (error) {
            // Google gives this code for an origin too.
            case REDIRECT_URI_MISMATCH ->
                request.redirect() == null && request.origin() != null
                        ? new Reading(error, List.of("origin", "localOrigin", "otherClient"))
                        : new Reading(error);
            // No secret is sent to this page.
            case INVALID_CLIENT -> new Reading(error, List.of("clientTypo", "deleted"));
            // The code covers several faults, which the page's own words tell apart.
            case INVALID_REQUEST ->
                ErrorPhrases.specific(ErrorRecognizer.normalize(pasted))
                        .orElseGet(() ->
                                new Reading(error, invalidRequest(page.details().get("redirect_uri"))));
            default -> new Reading(error);
        });
    }

    private static List<String> invalidRequest(@Nullable String redirect) {
        if (redirect == null) {
            return List.of();
        }
        return Texts.lower(Address.parse(redirect).scheme()).matches("https?|exp|")
                ? List.of("redirectForm", "emptyParameter")
                : List.of("customScheme", "clientType", "redirectForm");
    }
}
