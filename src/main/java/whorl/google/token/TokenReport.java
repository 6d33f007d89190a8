package whorl.google.token;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a token says, and whether each part of it holds. It never contains the token. */
public record TokenReport(Kind kind, Map<String, String> claims, List<Check> checks) {
    /** An ID token is checked here; an access token is opaque, so Google is asked. */
    public enum Kind {
        ID_TOKEN,
        ACCESS_TOKEN
    }

    /** UNCHECKED is for want of the network. */
    public enum State {
        OK,
        FAILED,
        UNCHECKED
    }

    /** One check, with a sentence or two on its outcome. */
    public record Check(String name, State state, String detail) {
        static Check ok(String name, String detail) {
            return new Check(name, State.OK, detail);
        }

        static Check failed(String name, String detail) {
            return new Check(name, State.FAILED, detail);
        }
    }

    /** The worst of its checks. */
    public State state() {
        return Stream.of(State.FAILED, State.UNCHECKED)
                .filter(state -> checks.stream().anyMatch(check -> check.state() == state))
                .findFirst()
                .orElse(State.OK);
    }
}
