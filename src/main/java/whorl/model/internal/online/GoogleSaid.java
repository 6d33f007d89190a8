package whorl.model.internal.online;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import whorl.model.Client;
import whorl.model.Fingerprint;
import whorl.model.Registry;

/** What Google has said of keys and clients, for the tables and to keep. Replies that prove nothing are not in it. */
public record GoogleSaid(Map<String, Statement> byName) {
    public static final GoogleSaid NOTHING = new GoogleSaid(Map.of());

    /** The kind of source of a client that a kept answer withdrew. It is asked about again, since it may be restored. */
    public static final String SOURCE = "online";

    private static final String CLIENT = "client ";

    /** One answer, with what it is about and when it was given. */
    public record Statement(String name, Reply reply, Instant time) {
        public boolean holds() {
            return reply == Reply.YES;
        }

        public String words() {
            return switch (reply) {
                case YES -> name.startsWith(CLIENT) ? "live" : "listed";
                case CLIENT_DELETED -> "deleted";
                case CLIENT_DISABLED -> "disabled";
                case CLIENT_UNKNOWN -> "unknown";
                default -> "not listed";
            };
        }
    }

    /** Whether the client is in use, or only a kept answer withdrew it. */
    public static boolean isAskedAbout(Client client, Registry registry) {
        return client.gone() == null || registry.sourceOf(client).kind().equals(SOURCE);
    }

    static String clientName(String id) {
        return CLIENT + id;
    }

    static String keyName(String packageName, Fingerprint sha1) {
        return "key " + packageName + " " + sha1.hex();
    }

    public boolean isEmpty() {
        return byName.isEmpty();
    }

    public Optional<Statement> ofClient(String id) {
        return Optional.ofNullable(byName.get(clientName(id)));
    }

    /** Whether Firebase lists the SHA-1 for the package. */
    public Optional<Statement> ofKey(String packageName, Fingerprint sha1) {
        return Optional.ofNullable(byName.get(keyName(packageName, sha1)));
    }

    /** With newer answers in the place of these. */
    public GoogleSaid then(GoogleSaid newer) {
        Map<String, Statement> all = new HashMap<>(byName);
        all.putAll(newer.byName);
        return new GoogleSaid(Map.copyOf(all));
    }
}
