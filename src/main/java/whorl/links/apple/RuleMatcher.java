package whorl.links.apple;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import whorl.links.effort.Effort;
import whorl.model.Address;
import whorl.model.UrlRule;

/** Whether every part of one rule fits a link. */
record RuleMatcher(UrlRule rule, Variables variables) {
    private static final CharMatcher SLASH = CharMatcher.is('/');

    boolean fits(Address url) {
        String query = requireNonNullElse(url.query(), "");
        return (rule.path() == null || pathFits(rule.path(), url.path()))
                && (rule.query() == null || matches(rule.query(), read(query)))
                && (rule.fragment() == null || matches(rule.fragment(), read(requireNonNullElse(url.fragment(), ""))))
                && rule.parameters().entrySet().stream()
                        .allMatch(wanted -> parameterFits(wanted.getKey(), wanted.getValue(), query));
    }

    /** The leading slash is optional, trailing ones do not count, and {@code /buy/*} also takes {@code /buy}. */
    private boolean pathFits(String written, String rawPath) {
        String pattern = SLASH.trimTrailingFrom(written);
        String path = read(SLASH.trimTrailingFrom(rawPath));
        return fromEitherStart(pattern, path)
                || (pattern.endsWith("/*") && fromEitherStart(pattern.substring(0, pattern.length() - 2), path));
    }

    private boolean fromEitherStart(String pattern, String path) {
        return matches(pattern, path) || (!pattern.startsWith("/") && matches("/" + pattern, path));
    }

    /** A missing parameter counts as empty, and every repeat must fit. */
    private boolean parameterFits(String name, String pattern, String query) {
        Effort.spend(query.length());
        boolean found = false;
        for (String piece : query.split("&")) {
            String[] pair = piece.split("=", 2);
            if (rule.caseSensitive()
                    ? read(pair[0]).equals(name)
                    : read(pair[0]).equalsIgnoreCase(name)) {
                found = true;
                if (!matches(pattern, pair.length == 2 ? read(pair[1]) : "")) {
                    return false;
                }
            }
        }
        return found || matches(pattern, "");
    }

    private boolean matches(String pattern, String text) {
        return new Glob(text, rule.caseSensitive(), variables).matches(pattern);
    }

    private String read(String part) {
        // A plus and a stray percent sign stand for themselves.
        return rule.percentEncoded()
                ? part
                : URLDecoder.decode(
                        part.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
