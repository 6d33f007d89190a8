package whorl.libraries.internal;

import java.util.List;

/**
 * A message of a library's own, for {@code whorl why}.
 *
 * @param error the code of the error that it means
 * @param phrases in lower case; any one is enough, and parts joined by " &amp; " must all be in the text
 * @param causes names in errors.properties, in place of the error's usual causes; empty for those
 * @param vague whether it counts only in a text that says nothing more exact
 */
public record Message(String error, List<String> phrases, List<String> causes, boolean vague) implements Trait {
    static Message of(String error, String... phrases) {
        return new Message(error, List.of(phrases), List.of(), false);
    }

    Message because(String... names) {
        return new Message(error, phrases, List.of(names), vague);
    }

    Message asVague() {
        return new Message(error, phrases, causes, true);
    }
}
