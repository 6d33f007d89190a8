package whorl.google.session;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Collectors;
import whorl.io.JsonNode;
import whorl.model.InputException;

/** A grant with the access token that it last gave. */
record Tokens(Grant grant, String access, Instant expiry) {
    private static final Duration MARGIN = Duration.ofSeconds(60);
    /** A grant that has given no access token yet. */
    static Tokens of(Grant grant) {
        return new Tokens(grant, "", Instant.EPOCH);
    }
    /** What a token reply leaves out stays as it was in {@code before}. */
    static Tokens from(JsonNode reply, Grant before, Instant now) {
        String scope = reply.get("scope").optionalText();
        String seconds = requireNonNullElse(reply.get("expires_in").optionalText(), "");
        Grant grant = new Grant(
                before.issuer(),
                before.clientId(),
                requireNonNullElse(reply.get("refresh_token").optionalText(), before.refreshToken()),
                before.account(),
                scope == null
                        ? before.scopes()
                        : Arrays.stream(scope.split(" ", -1))
                                .filter(word -> !word.isEmpty())
                                .collect(Collectors.toUnmodifiableSet()));
        if (grant.refreshToken().isEmpty()) {
            throw new InputException("the issuer gave no refresh token; check that the client's type is Desktop app");
        }
        return new Tokens(
                grant,
                reply.get("access_token").text(),
                now.plusSeconds(seconds.matches("[0-9]{1,9}") ? Long.parseLong(seconds) : 3600));
    }

    boolean isFresh(Instant now) {
        return now.plus(MARGIN).isBefore(expiry);
    }

    @Override
    public String toString() {
        return "tokens of " + grant.account().label();
    }
}
