package whorl.links.site;

import java.net.IDN;
import java.util.regex.Pattern;
import whorl.model.Address;
import whorl.model.InputException;
import whorl.model.Texts;

/** One spelling for each site. */
public final class Origins {
    private static final Pattern HOST = Pattern.compile("[a-z0-9_][a-z0-9_.-]{0,252}|\\[[0-9a-f:.]{2,45}]");

    private Origins() {}

    /** The site that holds the files of a host, a wildcard host or {@code https://host[:port]}. */
    public static String of(String site) {
        String text = Texts.trim(site).replaceFirst("^\\*\\.?", "");
        Address address = Address.parse(text.contains("://") ? text : "https://" + text);
        if (!isWeb(address) || !isBare(address, "/")) {
            throw new InputException(
                    Texts.quote(site) + " is not a site; give a host such as example.com, with no path");
        }
        return of(address);
    }

    public static String of(Address address) {
        return Texts.lower(address.scheme()) + "://" + authority(address);
    }

    /** The host in lower-case ASCII without a final dot, and the port unless it is the scheme's own. */
    public static String authority(Address address) {
        String usual = Texts.lower(address.scheme()).equals("http") ? "80" : "443";
        return host(address) + (address.port() == null || usual.equals(address.port()) ? "" : ":" + address.port());
    }

    /** Whether it is HTTP or HTTPS with a well-formed host and port. */
    public static boolean isWeb(Address address) {
        String host = host(address);
        return Texts.lower(address.scheme()).matches("https?")
                && HOST.matcher(host).matches()
                && !host.contains("..")
                && address.hasValidPort();
    }

    /** Whether it has no user, query or fragment, and no path but the one tolerated. */
    public static boolean isBare(Address address, String toleratedPath) {
        return address.user() == null
                && address.query() == null
                && address.fragment() == null
                && (address.path().isEmpty() || address.path().equals(toleratedPath));
    }

    private static String host(Address address) {
        try {
            return IDN.toASCII(address.hostName()).replaceFirst("\\.$", "");
        } catch (IllegalArgumentException e) {
            return "";
        }
    }
}
