package whorl.check.internal.errors;

import java.util.List;
import whorl.check.SignInError;

/** What a text means. Where its words narrow the error down, it has the names of its own causes. */
record Reading(SignInError error, List<String> causes) {
    Reading(SignInError error) {
        this(error, List.of());
    }
}
