package whorl.check.internal.errors;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import whorl.check.SignInError;
import whorl.model.Texts;
import whorl.model.internal.online.AuthError;

/** Finds the error in a pasted text. Its time grows in step with the text's length. */
public final class ErrorRecognizer {
    /** Logcat's process and thread IDs, which can equal a code such as 12500. */
    private static final Pattern PROCESS_IDS = Pattern.compile(
            "(?<=:\\d\\d\\.\\d{3}):? \\d{1,7}[ -]\\d{1,7}|(?<!\\w)[vdiwef]/[^(:]{1,60}\\( ?\\d{1,7}\\)|pid:? \\d{1,7}");

    /** Also the spaces of a copied page, and of a message inside an address. */
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\x{200B}\\x{FEFF}+]++");

    private ErrorRecognizer() {}

    public static Optional<SignInError> find(String pasted) {
        return read(pasted).map(Reading::error);
    }

    static Optional<Reading> read(String pasted) {
        Optional<AuthError> page = AuthError.in(pasted);
        if (page.isPresent()) {
            return ErrorPage.read(page.get(), pasted);
        }

        String text = normalize(pasted);
        Optional<Reading> exact = named(text).map(Reading::new).or(() -> ErrorPhrases.specific(text));
        if (exact.isPresent()) {
            return exact;
        }
        OptionalInt status = StatusCodes.find(text);
        // A code that Whorl does not know stays unknown: the words around it are only a wrapper.
        return status.isPresent()
                ? named(String.valueOf(status.getAsInt())).map(Reading::new)
                : ErrorPhrases.general(text);
    }

    public static OptionalInt status(String pasted) {
        return StatusCodes.find(normalize(pasted));
    }

    /** The error whose code or name is the whole text. */
    static Optional<SignInError> named(String text) {
        return Arrays.stream(SignInError.values())
                .filter(error -> error.code().equals(text) || error.name().equalsIgnoreCase(text))
                .findFirst();
    }

    /** One line in lower case, without the escapes and process IDs that logs add. */
    static String normalize(String pasted) {
        String plain = Texts.lower(pasted)
                .replace("%20", " ")
                .replace("\\n", " ")
                .replace("\\", "")
                .replace('’', '\'');
        if (plain.contains("phenotype.api")) {
            // This status is of Play services' own feature flags, and not of the sign-in.
            plain = plain.replace("connectionresult{statuscode=developer_error", "");
        }
        return PROCESS_IDS
                .matcher(SPACES.matcher(plain).replaceAll(" "))
                .replaceAll("")
                .strip();
    }
}
