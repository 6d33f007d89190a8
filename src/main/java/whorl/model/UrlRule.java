package whorl.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One rule of an ordered list in a site file: an Apple component or legacy path, or an Android dynamic rule. An absent
 * pattern takes anything.
 *
 * @param query a pattern for the whole query
 * @param parameters patterns by parameter name
 */
public record UrlRule(
        @Nullable String path,
        @Nullable String query,
        Map<String, String> parameters,
        @Nullable String fragment,
        boolean exclude,
        boolean caseSensitive,
        boolean percentEncoded) {}
