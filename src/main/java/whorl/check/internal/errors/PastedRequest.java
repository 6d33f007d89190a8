package whorl.check.internal.errors;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.model.Texts;
import whorl.model.internal.online.AuthError;

/** What a pasted text shows of the request that Google refused. Values past 2,000 characters are not taken. */
record PastedRequest(
        @Nullable String clientId,
        @Nullable String redirect,
        @Nullable String origin) {
    private static final String END = "[^\\s&\"'<>`]";
    private static final String VALUE = "([a-z][\\w.+\\-]{0,200}+(?::|%3a)" + END + "{1,2000}+)(?!" + END + ")";
    private static final String IS = "[\"']?\\s{0,9}[=:,]\\s{0,9}[\"']?";
    private static final Pattern CLIENT =
            pattern("client_id" + IS + "(\\d{1,30}[\\w\\-]{0,80}\\.apps\\.googleusercontent\\.com)");
    private static final Pattern REDIRECT = pattern("(?<!\\w)redirect_uri" + IS + VALUE);
    private static final Pattern ORIGIN = pattern("(?<!\\w)origin" + IS + VALUE);

    /** In a sentence, a comma or full stop after the address is no part of it. */
    private static final Pattern REDIRECT_IN_WORDS = pattern("redirect uri in the request" + IS + VALUE);

    private static final Pattern ORIGIN_IN_WORDS = pattern("origin (?:in the request|for the client)" + IS + VALUE);

    /** Google's pop-up flow gives the page's origin in this form. */
    private static final Pattern RELAY = pattern("^storagerelay://(https?)/([^/?]+)");

    /** The error's word and an address after it, as someone types them. */
    private static final Pattern ALONE = pattern(
            "_mismatch:?\\s{1,9}(?!https://(?:accounts|developers)\\.google\\.com)(https?(?::|%3a)[^\\s?#]{1,2000}+)$");

    static PastedRequest in(String pasted) {
        String text = pasted.strip().replace("&amp;", "&").replace("\\/", "/");
        // Google's account chooser carries the whole request as one parameter.
        if (!REDIRECT.matcher(text).find() && Texts.lower(text).contains("redirect_uri%3d")) {
            text = decode(text);
        }
        Optional<String> alone = value(ALONE, text);
        Map<String, String> refused =
                AuthError.in(pasted).map(AuthError::details).orElse(Map.of());
        Optional<String> redirect = detail(refused, "redirect_uri");
        if (redirect.isEmpty()) {
            redirect = value(REDIRECT, text);
        }
        if (redirect.isEmpty()) {
            redirect = inWords(REDIRECT_IN_WORDS, text);
        }
        Optional<String> origin = detail(refused, "origin");
        if (origin.isEmpty()) {
            origin = value(ORIGIN, text);
        }
        if (origin.isEmpty()) {
            origin = inWords(ORIGIN_IN_WORDS, text);
        }
        Matcher relay = RELAY.matcher(redirect.orElse(""));
        if (relay.find()) {
            return new PastedRequest(value(CLIENT, text).orElse(null), null, relay.group(1) + "://" + relay.group(2));
        }
        return new PastedRequest(
                value(CLIENT, text).orElse(null),
                redirect.or(() -> alone).orElse(null),
                origin.or(() -> alone.map(PastedRequest::originOf)).orElse(null));
    }

    private static Optional<String> detail(Map<String, String> refused, String name) {
        return Optional.ofNullable(refused.get(name)).filter(value -> !value.isBlank() && value.length() <= 2000);
    }

    private static String originOf(String address) {
        int path = address.indexOf('/', "https://".length());
        return path < 0 ? address : address.substring(0, path);
    }

    private static Optional<String> inWords(Pattern pattern, String text) {
        return value(pattern, text).map(address -> address.replaceFirst("[,.]$", ""));
    }

    private static Optional<String> value(Pattern pattern, String text) {
        // An address that shows its colon is not encoded, so its own escapes stay.
        return pattern.matcher(text)
                .results()
                .findFirst()
                .map(match -> match.group(1))
                .map(value -> value.matches("(?s)[^:]*%3[aA].*") ? decode(value) : value);
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
