package whorl.links.android;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.model.Address;
import whorl.model.AndroidBuild;
import whorl.model.Finding;
import whorl.model.LinkFilter;
import whorl.model.LinkFilter.Authority;
import whorl.model.LinkFilter.Condition;
import whorl.model.LinkFilter.Form;
import whorl.model.LinkFilter.Group;
import whorl.model.LinkFilter.Match;
import whorl.model.LinkFilterBuilder;
import whorl.model.Texts;

/** What an intent filter takes, and which of its hosts Android verifies, at each API level. */
public final class Filters {
    public static final int NEWEST = 37;

    static final int ANDROID_6 = 23;
    static final int ANDROID_12 = 31;
    public static final int ANDROID_15 = 35;

    private static final int SSP_SINCE = 19;
    private static final int ORDER_SINCE = 28;
    private static final String VIEW = "android.intent.action.VIEW";
    private static final List<String> CATEGORIES =
            List.of("android.intent.category.DEFAULT", "android.intent.category.BROWSABLE");
    /** Android takes nearly every character outside ASCII for a letter. */
    private static final String LETTER = "a-zA-Z[\\x{A1}-\\x{EFFFD}&&[^\\p{Z}\\p{Co}]]";

    private static final Pattern LABEL =
            Pattern.compile("[0-9" + LETTER + "]([0-9_" + LETTER + "-]{0,61}[0-9" + LETTER + "])?");
    private static final Pattern TOP_LABEL = Pattern.compile("[" + LETTER + "]{2,63}|xn--[\\w-]{0,58}\\w");

    private Filters() {}

    /** The filter without the rules, groups and order that this API level skips. */
    public static LinkFilter seenBy(LinkFilter f, int api) {
        List<Group> groups = f.groups().stream()
                .filter(group -> !group.conditions().isEmpty())
                .toList();
        return LinkFilterBuilder.builder(f)
                .order(api < ORDER_SINCE ? 0 : f.order())
                .paths(known(f.paths(), api))
                .ssps(api < SSP_SINCE ? List.of() : known(f.ssps(), api))
                .groups(api < ANDROID_15 ? List.of() : groups)
                .build();
    }

    /** Whether any tapped link can reach it. */
    public static boolean takesLinks(LinkFilter f) {
        return f.reachable() && missing(f).isEmpty() && !f.schemes().isEmpty() && !f.typed();
    }

    /** Whether a tap on this link fits the filter. */
    public static boolean matches(LinkFilter f, Address url, int api) {
        return takesLinks(f) && fitsData(f, url, api);
    }

    /** In lower case, with any "*." kept. Android verifies the hosts of disabled components too. */
    public static List<String> hostsToVerify(AndroidBuild b, int api) {
        List<LinkFilter> web = b.filters().stream()
                .filter(f -> f.actions().contains(VIEW)
                        && f.categories().contains(CATEGORIES.get(1))
                        && f.schemes().stream().anyMatch(Filters::isWeb))
                .toList();
        Predicate<LinkFilter> asks = f -> f.autoVerify() && f.schemes().stream().allMatch(Filters::isWeb);
        if (api < ANDROID_6 || web.stream().noneMatch(asks)) {
            return List.of();
        }
        boolean strict = api >= ANDROID_12 && b.sdk().target() >= ANDROID_12;
        return web.stream()
                .filter(f -> !strict || (asks.test(f) && missing(f).isEmpty()))
                .flatMap(f -> f.authorities().stream())
                .map(Authority::host)
                .filter(host -> api < ANDROID_12 || isDomain(host))
                .map(Texts::lower)
                .distinct()
                .toList();
    }

    /** The host whose assetlinks.json speaks for a declared host. */
    public static String fileHost(String host) {
        return host.startsWith("*.") ? host.substring(2) : host;
    }

    /** A finding for each autoVerify filter that cannot do its job. */
    public static List<Finding> check(AndroidBuild b) {
        return b.filters().stream()
                .filter(LinkFilter::autoVerify)
                .flatMap(f -> FilterFaults.of(b, f).stream())
                .distinct()
                .toList();
    }

    /** The same for one version. Before Android 12, a host that cannot be verified costs all the others. */
    public static List<Finding> check(AndroidBuild b, int api) {
        List<Finding> voiding = api < ANDROID_12 ? FilterFaults.voidingAllHosts(b, api) : List.of();
        return Stream.concat(
                        voiding.stream(),
                        check(b).stream()
                                .filter(finding -> finding.blocks(false)
                                        || voiding.stream()
                                                .noneMatch(
                                                        other -> other.subject().equals(finding.subject()))))
                .toList();
    }

    /** The action and categories of a tapped link that the filter lacks. */
    static List<String> missing(LinkFilter f) {
        return Stream.concat(
                        Stream.of(VIEW).filter(action -> !f.actions().contains(action)),
                        CATEGORIES.stream().filter(category -> !f.categories().contains(category)))
                .toList();
    }

    public static boolean isWeb(String scheme) {
        return scheme.equals("http") || scheme.equals("https");
    }

    public static boolean isDomain(String declared) {
        String host = fileHost(declared);
        List<String> labels = List.of(host.split("\\.", -1));
        boolean address = host.matches("(?!0\\.)((0|[1-9][0-9]?|[0-9]{3})(\\.(?!$)|$)){4}")
                && labels.stream().allMatch(label -> Integer.parseInt(label) < 256);
        return address
                || (labels.size() > 1
                        && TOP_LABEL.matcher(labels.get(labels.size() - 1)).matches()
                        && labels.subList(0, labels.size() - 1).stream()
                                .allMatch(label -> LABEL.matcher(label).matches()));
    }

    /** A finding for each filter that stops the install. */
    public static List<Finding> rejections(AndroidBuild b) {
        return b.filters().stream()
                .flatMap(f -> FilterFaults.rejections(b, f))
                .distinct()
                .toList();
    }

    /** Whether a declared host, which may have a wildcard, takes in a host. */
    public static boolean covers(String declared, String host) {
        return fitsHost(declared, Address.parse("https://" + host));
    }

    static boolean fitsHost(String declared, Address url) {
        String host = Texts.lower(declared);
        return url.host() != null
                && (host.startsWith("*")
                        ? url.hostName().endsWith(host.substring(1))
                        : url.hostName().equals(host));
    }

    static boolean fitsAuthority(LinkFilter f, Address url) {
        return f.authorities().stream()
                .anyMatch(authority -> fitsHost(authority.host(), url) && fitsPort(authority, url));
    }

    /** Whether the {@code <data>} rules fit, whatever the rest of the filter says. */
    static boolean fitsData(LinkFilter declared, Address written, int api) {
        Address url = Escapes.asAndroid(written);
        if (!declared.schemes().contains(url.scheme())) {
            return false;
        }
        LinkFilter f = seenBy(declared, api);
        if (anyFits(f.ssps(), url.specific())) {
            return true;
        }
        if (f.authorities().isEmpty()) {
            return f.ssps().isEmpty();
        }
        if (!fitsAuthority(f, url)) {
            return false;
        }
        return (f.paths().isEmpty() && f.groups().isEmpty())
                || anyFits(f.paths(), url.path())
                || f.groups().stream()
                        .filter(group -> group.conditions().stream().allMatch(condition -> holds(condition, url)))
                        .findFirst()
                        .map(Group::allow)
                        .orElse(false);
    }

    private static boolean fitsPort(Authority authority, Address url) {
        return authority.port() == null || (url.port() != null && url.port().matches("0*" + authority.port()));
    }

    private static boolean holds(Condition condition, Address url) {
        Match match = condition.match();
        return switch (condition.part()) {
            case PATH -> Patterns.matches(match, Escapes.decode(url.path()));
            case QUERY -> Escapes.queryPieces(url).stream().anyMatch(piece -> Patterns.matches(match, piece));
            case FRAGMENT -> url.fragment() != null && Patterns.matches(match, Escapes.decode(url.fragment()));
        };
    }

    private static boolean anyFits(List<Match> rules, String encoded) {
        String text = Escapes.decode(encoded);
        return rules.stream().anyMatch(rule -> Patterns.matches(rule, text));
    }

    private static List<Match> known(List<Match> rules, int api) {
        return api >= ANDROID_12
                ? rules
                : rules.stream()
                        .filter(rule -> rule.form() != Form.SUFFIX && rule.form() != Form.ADVANCED)
                        .toList();
    }
}
