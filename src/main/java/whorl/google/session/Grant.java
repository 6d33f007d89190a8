package whorl.google.session;

import java.util.Set;
import whorl.io.Json;
import whorl.io.JsonNode;

/** What a person granted to one client at one issuer. Its token goes to no other. */
record Grant(String issuer, String clientId, String refreshToken, Account account, Set<String> scopes) {
    static Grant parse(String text) {
        JsonNode root = Json.parse(text);
        return new Grant(
                root.get("issuer").text(),
                root.get("clientId").text(),
                root.get("refreshToken").text(),
                new Account(
                        root.get("id").text(),
                        root.get("email").optionalText(),
                        root.get("name").optionalText()),
                Set.copyOf(root.get("scopes").texts()));
    }

    String serialize() {
        return Json.compact(Json.object(
                "issuer",
                issuer,
                "clientId",
                clientId,
                "refreshToken",
                refreshToken,
                "id",
                account.id(),
                "email",
                account.email(),
                "name",
                account.name(),
                "scopes",
                scopes.stream().sorted().toList()));
    }

    boolean isFor(DesktopClient client) {
        return issuer.equals(client.issuer()) && clientId.equals(client.id());
    }

    @Override
    public String toString() {
        return "the grant of " + account.label();
    }
}
