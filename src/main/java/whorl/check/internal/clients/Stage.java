package whorl.check.internal.clients;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import whorl.check.internal.context.CheckContext;
import whorl.model.SourceVariant;
import whorl.model.Texts;

/** Which environment a variant is for, by its name. A folder's sites and servers are read as they run in production. */
enum Stage {
    PRODUCTION,
    /** It may well have a project and a server of its own. */
    TESTING,
    UNCLEAR;

    private static final Pattern FOR_TESTING = Pattern.compile(
            "dev.*|debug|profile|stag.*|stg|qa|uat|test.*|alpha|beta|sandbox|local|pre.*(view|prod)|pre|internal|demo|nightly");
    private static final Set<String> PLAIN = Set.of("release", "android", "ios");

    static Stage of(CheckContext context) {
        SourceVariant variant = context.build().variant();
        if (variant == null) {
            return UNCLEAR;
        }
        List<String> words = List.of(Texts.lower(variant.name().replaceAll("(?<=[a-z])(?=[A-Z])", " "))
                .split("[^a-z]+", -1));
        if (variant.development() || words.stream().anyMatch(FOR_TESTING.asMatchPredicate())) {
            return TESTING;
        }
        return PLAIN.containsAll(words) || words.contains("prod") || words.contains("production")
                ? PRODUCTION
                : UNCLEAR;
    }
}
