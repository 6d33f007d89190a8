package whorl.links.overlap;

import static whorl.links.overlap.Language.Constant.ALL;
import static whorl.links.overlap.Language.Constant.EMPTY;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.links.android.AdvancedPattern;
import whorl.links.android.Filters;
import whorl.model.AndroidBuild;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.LinkFilter;
import whorl.model.Rule;
import whorl.model.Texts;

/** Path rules of intent filters that no link satisfies. */
final class DeadPaths {
    /** After a host, a path is empty or begins with a slash. */
    private static final Language PATHS = EMPTY.or(Globs.literal("/", ALL));

    private DeadPaths() {}

    static List<Finding> of(AndroidBuild build) {
        return build.filters().stream()
                .filter(f -> Filters.takesLinks(f) && !f.authorities().isEmpty())
                .flatMap(f -> paths(f).filter(
                                match -> AdvancedPattern.refusal(match).isEmpty())
                        .flatMap(match -> isDead(match)
                                ? Stream.of(finding(build, f, match))
                                : misread(build, f, match).stream()))
                .distinct()
                .toList();
    }

    private static Stream<LinkFilter.Match> paths(LinkFilter f) {
        return Stream.concat(
                f.paths().stream(),
                f.groups().stream()
                        .flatMap(group -> group.conditions().stream())
                        .filter(condition -> condition.part() == LinkFilter.Part.PATH)
                        .map(LinkFilter.Condition::match));
    }

    private static boolean isDead(LinkFilter.Match match) {
        try {
            return ExampleSearch.isEmpty(AndroidPatterns.of(match).and(PATHS));
        } catch (InputException e) {
            throw e.at(attribute(match) + " " + Texts.quote(match.text()));
        }
    }

    private static Finding finding(AndroidBuild build, LinkFilter f, LinkFilter.Match match) {

        String cause;
        String fix;
        String better = null;
        if (!ExampleSearch.isEmpty(AndroidPatterns.of(match))) {
            cause = "every path begins with a slash, and the rule does not";
            better = "/" + match.text();
            fix = "Begin the rule with a slash.";
        } else {
            cause = "a repeat takes every character it can and gives none back, which leaves nothing for what follows";
            fix = "Let the repeat leave out the character after it, as in the"
                    + " pathAdvancedPattern /[^/]+/edit, or put that character first, as in /aa* for /a*a.";
            if (match.form() == LinkFilter.Form.ADVANCED) {
                better = match.text().replaceAll("(?<!\\\\)\\.([*+])(/|\\\\\\.)", "[^$2]$1$2");
            }
        }
        boolean helps = better != null && !isDead(new LinkFilter.Match(match.form(), better));
        return finding(build, f, match, cause, fix)
                .withValue(
                        "android:" + attribute(match), helps && better != null ? better.replace("\\", "\\\\") : null);
    }

    /** A rule that only a link with an escaped # or ?, or with a real star, could fit. */
    private static Optional<Finding> misread(AndroidBuild build, LinkFilter f, LinkFilter.Match match) {
        String text =
                match.form() == LinkFilter.Form.ADVANCED ? match.text().replaceAll("\\[[^]]*+]", "") : match.text();
        boolean pattern = match.form() == LinkFilter.Form.SIMPLE || match.form() == LinkFilter.Form.ADVANCED;
        String group = " Android 15 and later can also test it, in a uri-relative-filter-group.";
        if (text.matches("(?s).*[#?](?!\\*).*") || (!pattern && text.matches("(?s).*[#?].*"))) {
            String part = text.contains("#") ? "fragment" : "query";
            return Optional.of(finding(
                    build,
                    f,
                    match,
                    "the " + part + " is no part of the path",
                    "Keep only what comes before the " + (text.contains("#") ? "#" : "?") + ", and read the " + part
                            + " in the app." + group));
        }
        if (!pattern && text.contains("*")) {
            return Optional.of(finding(
                    build,
                    f,
                    match,
                    "a * is taken literally there",
                    "Use pathPrefix with what comes before the *, or pathPattern with .* in its place."));
        }
        return match.form() == LinkFilter.Form.SIMPLE
                        && text.endsWith("/*")
                        && f.paths().size() == 1
                ? Optional.of(finding(
                                build,
                                f,
                                match,
                                "in a pathPattern, /* only repeats the slash, so nothing may follow it",
                                "Write /.* for any rest of the path.")
                        .withValue("android:pathPattern", text.substring(0, text.length() - 1) + ".*"))
                : Optional.empty();
    }

    private static Finding finding(AndroidBuild build, LinkFilter f, LinkFilter.Match match, String cause, String fix) {
        return new Finding(
                Rule.PATTERN_NEVER_MATCHES,
                build.packageName() + " " + f.component() + " " + attribute(match) + " " + match.text(),
                "No link that it was written for fits " + attribute(match) + " " + Texts.quote(match.text())
                        + " in the " + f.describe() + ": " + cause + ".",
                "The rule has no effect, so the links it was written for do not go where they should.",
                fix);
    }

    private static String attribute(LinkFilter.Match match) {
        return switch (match.form()) {
            case LITERAL -> "path";
            case PREFIX -> "pathPrefix";
            case SUFFIX -> "pathSuffix";
            case SIMPLE -> "pathPattern";
            case ADVANCED -> "pathAdvancedPattern";
        };
    }
}
