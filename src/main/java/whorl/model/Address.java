package whorl.model;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An address cut into its parts as written. Unlike {@link java.net.URI} it refuses nothing, so that each rule can say
 * what is wrong, and links match as phones match them.
 *
 * @param specific all that follows "scheme:", up to the fragment
 */
public record Address(
        String scheme,
        String specific,
        @Nullable String user,
        @Nullable String host,
        @Nullable String port,
        String path,
        @Nullable String query,
        @Nullable String fragment) {
    private static final Pattern PARTS =
            Pattern.compile("(?:([^:/?#]+):)?((?://([^/?#]*))?([^?#]*)(?:\\?([^#]*))?)(?:#(.*))?", Pattern.DOTALL);

    public static Address parse(String text) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            throw new IllegalStateException("every text matches");
        }
        String host = parts.group(3);
        String user = null;
        String port = null;
        if (host != null) {
            int at = host.lastIndexOf('@');
            user = at < 0 ? null : host.substring(0, at);
            host = host.substring(at + 1);
            int colon = host.lastIndexOf(':');
            if (colon > host.lastIndexOf(']')) {
                port = host.substring(colon + 1);
                host = host.substring(0, colon);
            }
        }
        return new Address(
                requireNonNullElse(parts.group(1), ""),
                parts.group(2),
                user,
                host,
                port,
                parts.group(4),
                parts.group(5),
                parts.group(6));
    }

    /** In lower case; empty if there is none. */
    public String hostName() {
        return Texts.lower(requireNonNullElse(host, ""));
    }

    public boolean isLoopback() {
        return hostName().equals("localhost")
                || hostName().equals("[::1]")
                || hostName().matches("127(\\.[0-9]{1,3}){3}");
    }

    public boolean hasValidPort() {
        return port == null
                || (port.matches("[0-9]{1,5}") && Integer.parseInt(port) <= 65535 && Integer.parseInt(port) > 0);
    }
}
