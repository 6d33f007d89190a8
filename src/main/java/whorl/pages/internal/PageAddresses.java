package whorl.pages.internal;

import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import whorl.links.site.Origins;
import whorl.model.Address;
import whorl.model.Domains;

/** Resolves and compares addresses as a browser does. */
final class PageAddresses {
    private static final Escaper UNSAFE = new PercentEscaper("-._~!$&'()*+,;=:@/?%", false);
    private static final Pattern ESCAPE = Pattern.compile("%\\p{XDigit}{2}");
    private static final Pattern SIGN_IN_PATH =
            Pattern.compile("(?i)/(log[-_]?[io]n|sign[-_]?in|sso|authorize)(\\.\\w+)?(/|$)|/auth/?$");
    private static final Pattern SIGN_IN_HOST = Pattern.compile("(accounts|login|signin|auth|sso)\\..*");
    private static final int LONGEST = 8192;

    private PageAddresses() {}

    /** One spelling of a web address, without user and fragment. Nothing for any other text. */
    static Optional<String> normal(String url) {
        Address address = Address.parse(url.strip());
        // Half a surrogate pair cannot be escaped.
        if (url.length() > LONGEST
                || !Origins.isWeb(address)
                || url.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            return Optional.empty();
        }
        String rest = (address.path().isEmpty() ? "/" : address.path())
                + (address.query() == null ? "" : "?" + address.query());
        return Optional.of(Origins.of(address)
                + ESCAPE.matcher(UNSAFE.escape(rest.replaceAll("%(?!\\p{XDigit}{2})", "%25")))
                        .replaceAll(escape -> escape.group().toUpperCase(Locale.ROOT)));
    }

    static Optional<String> resolve(String base, String reference) {
        if (base.length() > LONGEST || reference.length() > LONGEST) {
            return Optional.empty();
        }
        Element link = new Element("a").attr("href", reference.strip());
        link.setBaseUri(base);
        return normal(link.absUrl("href"));
    }

    static String domain(String url) {
        String host = Address.parse(url).hostName();
        return Domains.topPrivate(host).orElse(host);
    }

    static boolean isSignIn(String url) {
        Address address = Address.parse(url);
        return SIGN_IN_PATH.matcher(address.path()).find()
                || (SIGN_IN_HOST.matcher(address.hostName()).matches()
                        && !address.hostName().equals(domain(url)));
    }

    /** For messages: a redirect's query can hold a token. */
    static String withoutQuery(String url) {
        return url.replaceFirst("\\?.*", "");
    }
}
