package whorl.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import whorl.model.Texts;

/** The errors that people bring when sign-in fails. */
public enum SignInError {
    DEVELOPER_ERROR("10", "developer_error"),
    SIGN_IN_FAILED("12500", "sign_in_failed"),
    SIGN_IN_CANCELLED("12501", "sign_in_cancel"),
    CANCELED("16", "reauth failed"),
    CONSOLE_NOT_SET_UP("28444", "console is not set up"),
    REDIRECT_URI_MISMATCH("redirect_uri_mismatch", "redirect_uri_mismatch"),
    ORIGIN_MISMATCH("origin_mismatch", "origin is not allowed");

    private final String code;
    private final String words;

    SignInError(String code, String words) {
        this.code = code;
        this.words = words;
    }

    public String code() {
        return code;
    }

    /** The error in a code or a pasted message. A code outranks words: Flutter wraps code 10 in "sign_in_failed". */
    public static Optional<SignInError> find(String pasted) {
        String text = Texts.lower(pasted);
        // Not the numbers of a log line's time or date, a version or a line in a stack trace.
        Optional<SignInError> byCode = Arrays.stream(values())
                .sorted(Comparator.comparing(error -> -error.code.length()))
                .filter(error -> Pattern.compile("(?<![\\w.\\-/])(?<!\\w:)" + error.code + "(?![\\w\\-/]|[:.]\\d)")
                        .matcher(text)
                        .find())
                .findFirst();
        return byCode.or(() -> Arrays.stream(values())
                .filter(error -> text.contains(error.words))
                .findFirst());
    }
}
