package whorl.links.apple;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.links.effort.Effort;
import whorl.links.site.Fault;
import whorl.links.site.Fetched;
import whorl.links.site.Origins;
import whorl.links.site.Sites;
import whorl.model.Address;
import whorl.model.Finding;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.UrlRule;

/**
 * What a host's apple-app-site-association says about links.
 *
 * @param variables the file's own substitution variables
 * @param ordered false for the oldest form, in which the entries have no defined order
 * @param doubted the malformed entries, as lower-case JSON
 * @param complete false if the file is unreachable or void
 */
public record Association(
        String url,
        Fetched.@Nullable Failure unreachable,
        List<Detail> details,
        Map<String, List<String>> variables,
        List<Fault> faults,
        boolean ordered,
        List<String> doubted,
        boolean complete,
        Extras extras) {
    /**
     * The rest of the file.
     *
     * @param credentials the app IDs that get the site's passkeys and passwords
     * @param unknownKeys the keys in rules that iOS does not know, and so ignores
     */
    public record Extras(List<String> credentials, List<Fault> unknownKeys) {
        static final Extras NONE = new Extras(List.of(), List.of());
    }

    @Deprecated
    public Association(
            String url,
            Fetched.@Nullable Failure unreachable,
            List<Detail> details,
            Map<String, List<String>> variables,
            List<Fault> faults,
            boolean ordered,
            List<String> doubted,
            boolean complete) {
        this(url, unreachable, details, variables, faults, ordered, doubted, complete, Extras.NONE);
    }

    private static final String NAME = "/apple-app-site-association";

    /** One entry. Its rules have the defaults applied, and legacy paths converted. */
    public record Detail(List<String> appIds, List<UrlRule> rules) {}

    /** The rule that decides a link for an app, and the position of its entry. */
    record Hit(int entry, UrlRule rule) {}

    /** Tries {@code /.well-known}, then the site's root. For {@code *.example.com} the file is example.com's. */
    public static Association fetch(String host, Sites sites) {
        String origin = Origins.of(host);
        String url = origin + "/.well-known" + NAME;
        Fetched fetched = sites.get(url, AssociationParser.LIMIT);
        if (fetched instanceof Fetched.Body body) {
            return new AssociationParser(url).parse(body.content());
        }
        Fetched.Failure failure = (Fetched.Failure) fetched;
        if (!failure.offline() && sites.get(origin + NAME, AssociationParser.LIMIT) instanceof Fetched.Body body) {
            return new AssociationParser(origin + NAME).parse(body.content());
        }
        return new Association(url, failure, List.of(), Map.of(), List.of(), true, List.of(), false, Extras.NONE);
    }

    /** All that is wrong, a line each, an unreachable file included. */
    public List<String> problems() {
        return Fault.problems(url, unreachable, faults);
    }

    /** In order, each once. */
    public List<String> appIds() {
        return details.stream()
                .flatMap(detail -> detail.appIds().stream())
                .distinct()
                .toList();
    }

    /** Whether the app's first fitting rule lets the link in. A bare bundle ID stands for that app of any team. */
    public boolean takes(String appId, Address url) {
        return hit(appId, url).filter(hit -> !hit.rule().exclude()).isPresent();
    }

    Optional<Hit> hit(String appId, Address link) {
        return Effort.bounded(() -> firstHit(appId, link));
    }

    private Optional<Hit> firstHit(String appId, Address link) {
        for (int i = 0; i < details.size(); i++) {
            Effort.spendOnStates(details.get(i).appIds().size());
            if (details.get(i).appIds().stream().anyMatch(listed -> AppIds.names(listed, appId))) {
                for (UrlRule rule : details.get(i).rules()) {
                    if (new RuleMatcher(rule, new Variables(variables)).fits(link)) {
                        return Optional.of(new Hit(i, rule));
                    }
                }
            }
        }
        return Optional.empty();
    }

    boolean names(String appId) {
        return appIds().stream().anyMatch(listed -> AppIds.names(listed, appId));
    }

    /** The values of a variable of the file, or else of a built-in one. */
    public Optional<List<String>> valuesOf(String variable) {
        return new Variables(variables).valuesOf(variable);
    }

    /** Faults of the file itself. */
    public List<Finding> check() {
        return unreachable == null
                ? Stream.concat(
                                Fault.findings(Rule.AASA_INVALID, host(), faults).stream(),
                                Fault.findings(Rule.PATTERN_NEVER_MATCHES, host(), extras.unknownKeys()).stream())
                        .toList()
                : List.of(new Finding(
                        Rule.AASA_UNREACHABLE,
                        host(),
                        url + " " + unreachable.cause() + ".",
                        "iOS ties no app to this host, so links open in Safari.",
                        unreachable.fix()));
    }

    /** The same, seen from some apps: a malformed ID of another app costs them nothing. */
    public List<Finding> checkFor(List<String> bundleIds) {
        return check().stream()
                .map(finding -> !bundleIds.isEmpty()
                                && finding.rule() == Rule.AASA_INVALID
                                && finding.subject().matches(".*\\.(appIDs?|apps)(\\[[0-9]+])?")
                                && bundleIds.stream().noneMatch(id -> mentions(Texts.lower(finding.message()), id))
                        ? finding.asWarning()
                        : finding)
                .toList();
    }

    private static boolean mentions(String text, String bundleId) {
        String bundle = Texts.lower(bundleId);
        return text.contains(bundle + "\"") || text.contains(bundle + " ");
    }

    /** Whether the file names the app. Silent where {@link #check()} already gives the likely cause. */
    public List<Finding> check(String bundleId, @Nullable String teamId) {
        String appId = teamId == null ? bundleId : teamId + "." + bundleId;
        if (!complete || names(appId) || doubted.stream().anyMatch(entry -> mentions(entry, bundleId))) {
            return List.of();
        }
        return List.of(new Finding(
                        Rule.AASA_APP_MISSING,
                        host() + " " + bundleId,
                        url + " does not name " + appId + " under applinks; " + nearMiss(bundleId) + ".",
                        "Links to this host open in Safari, not in the app.",
                        "Add an entry to applinks.details with the app's ID and its paths. The ID is " + AppIds.FORM
                                + ".")
                .withValue("App ID", teamId == null ? null : appId));
    }

    /** Whether the file shares passkeys and passwords with the app. */
    public List<Finding> checkCredentials(String bundleId, @Nullable String teamId) {
        String appId = teamId == null ? bundleId : teamId + "." + bundleId;
        List<String> listed = extras.credentials();
        if (!complete || listed.stream().anyMatch(each -> AppIds.names(each, appId))) {
            return List.of();
        }
        return List.of(new Finding(
                        Rule.CREDENTIALS_NOT_ASSOCIATED,
                        host() + " " + bundleId,
                        "The app claims " + host() + " with webcredentials, but " + url + " does not name "
                                + appId + " under webcredentials.apps; it names "
                                + (listed.isEmpty() ? "no app there" : Texts.list(listed)) + ".",
                        "Passkeys fail with \"Application with identifier … is not"
                                + " associated with domain\", and saved passwords are not offered.",
                        "Add the app's ID to webcredentials.apps, and publish the file"
                                + " again. An entry under applinks does not stand in.")
                .withValue("App ID", teamId == null ? null : appId));
    }

    /** Whether two copies of a file say the same to iOS. */
    boolean saysTheSameAs(Association other) {
        return details.equals(other.details)
                && variables.equals(other.variables)
                && extras.credentials().equals(other.extras.credentials());
    }

    private String nearMiss(String bundleId) {
        List<String> listed = appIds();
        for (String appId : listed) {
            if (AppIds.bundleOf(appId).equalsIgnoreCase(bundleId)) {
                return "it names " + appId
                        + (AppIds.bundleOf(appId).equals(bundleId)
                                ? ", which has another team prefix"
                                : ", which differs in letter case");
            }
        }
        return "it names " + (listed.isEmpty() ? "no app" : Texts.list(listed));
    }

    private String host() {
        return Origins.authority(Address.parse(url));
    }
}
