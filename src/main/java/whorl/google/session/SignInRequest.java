package whorl.google.session;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import whorl.google.Permission;

/** What one sign-in asks for: its scopes, and the hints that pick the account. */
final class SignInRequest {
    private final Set<String> scopes =
            new LinkedHashSet<>(List.of("openid", "email", "profile", Permission.READ_FIREBASE.scope()));
    private final Map<String, String> hints = new HashMap<>();

    void chooseAccount() {
        hints.put("prompt", "select_account");
    }

    /** An installed app gets only what it asks for this time, so it asks again for what it holds. */
    void continueFrom(Grant held) {
        held.scopes().stream().filter(SignInRequest::servesAFeature).sorted().forEach(scopes::add);
        hints.put(
                "login_hint",
                requireNonNullElse(held.account().email(), held.account().id()));
    }

    void add(Permission permission) {
        scopes.add(permission.scope());
    }

    Set<String> scopes() {
        return scopes;
    }

    Map<String, String> hints() {
        return hints;
    }

    private static boolean servesAFeature(String scope) {
        return Arrays.stream(Permission.values()).anyMatch(permission -> permission.isIn(Set.of(scope)));
    }
}
