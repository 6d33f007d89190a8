package whorl.links.overlap;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.links.apple.AppleResolver;
import whorl.links.apple.Association;
import whorl.links.apple.IosApp;
import whorl.links.effort.Effort;
import whorl.links.site.Origins;
import whorl.model.Address;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.Route;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.UrlRule;

/** Apps of one apple-app-site-association that take each other's links, and path patterns that take none. */
public final class AppleOverlaps {
    private static final String SAFER =
            " People report that iOS 15 did not keep the documented order, so an overlap is safer"
                    + " removed than ordered.";

    private static final Pattern DEVELOPMENT = Pattern.compile(
            "(?:(?<=[._-])(?i:dev|develop|development|debug|alpha|beta|staging|stage|stg|test|testing|testflight|qa|uat|internal|inhouse|enterprise|adhoc|nightly|canary|preview)|(?<=[a-z])(?:Dev|Debug|Alpha|Beta|Staging|Test|QA|Internal|Nightly|Canary))(?![a-z])(?!(?:\\.[^.]++){2})");

    /** Two apps in the order of the file, and a link that both take. */
    private record Overlap(AppleLinks first, AppleLinks second, String url) {
        boolean involves(AppleLinks app) {
            return first.equals(app) || second.equals(app);
        }

        AppleLinks other(AppleLinks app) {
            return first.equals(app) ? second : first;
        }
    }

    private final Association file;
    private final String host;

    private AppleOverlaps(Association file) {
        this.file = file;
        this.host = Origins.authority(Address.parse(file.url()));
    }

    /**
     * Dead patterns, shadowed apps, and the overlaps that no shadowing explains.
     *
     * @throws InputException if the patterns are too intricate to tell
     */
    public static List<Finding> check(Association file) {
        try {
            AppleOverlaps analysis = new AppleOverlaps(file);
            return Effort.bounded(() -> Stream.concat(
                            new DeadAppleRules(file, analysis.host).find().stream(), analysis.conflicts().stream())
                    .toList());
        } catch (InputException e) {
            throw e.at(file.url());
        }
    }

    /** A finding if the file names the app and its rules leave it no link. The app is an app ID or a bundle ID. */
    public static Optional<Finding> noLink(Association file, String app) {
        List<String> listed = file.appIds().stream()
                .filter(id -> id.equals(app) || bundleOf(id).equals(app))
                .toList();
        String host = new AppleOverlaps(file).host;
        if (listed.isEmpty()
                || !file.faults().isEmpty()
                || !Effort.bounded(() -> listed.stream().allMatch(id -> new AppleLinks(file, id).takesNoLink()))) {
            return Optional.empty();
        }
        List<UrlRule> rules = file.details().stream()
                .filter(detail -> detail.appIds().contains(listed.get(0)))
                .flatMap(detail -> detail.rules().stream())
                .toList();
        String cause = whyNoLink(rules);
        return Optional.of(new Finding(
                Rule.APP_GETS_NO_LINK,
                host + " " + bundleOf(listed.get(0)),
                file.url() + " names " + listed.get(0) + ", but no link opens it: " + cause + ".",
                "Every link to this host opens in Safari.",
                "Narrow the exclusions, or add a rule for the app's paths, and publish the file again."));
    }

    private static String whyNoLink(List<UrlRule> rules) {
        if (rules.stream().allMatch(UrlRule::exclude)) {
            return "it has no rule that lets a link in";
        }
        if (rules.stream().anyMatch(rule -> rule.exclude() && rule.parameters().containsValue("*"))) {
            return "an exclusion tests a parameter with \"*\", which also fits a link that lacks the parameter;"
                    + " write \"?*\"";
        }
        return rules.stream().anyMatch(UrlRule::exclude)
                ? "its exclusions come first and take every link"
                : "no link fits any of its rules";
    }

    private static String bundleOf(String appId) {
        return appId.substring(appId.indexOf('.') + 1);
    }

    /** Apps of one entry are editions of one app. So is a development edition after the app that is in the store. */
    private boolean areEditions(AppleLinks first, AppleLinks second) {
        Effort.spend(file.details().size());
        return file.details().stream()
                        .anyMatch(detail -> detail.appIds().contains(first.appId())
                                && detail.appIds().contains(second.appId()))
                || bundleOf(first.appId()).equals(bundleOf(second.appId()))
                || DEVELOPMENT.matcher(bundleOf(second.appId())).find();
    }

    private List<Finding> conflicts() {
        List<AppleLinks> apps =
                file.appIds().stream().map(appId -> new AppleLinks(file, appId)).toList();
        List<Overlap> overlaps = new ArrayList<>();
        for (int i = 0; i < apps.size(); i++) {
            AppleLinks first = apps.get(i);
            for (AppleLinks second : apps.subList(i + 1, apps.size())) {
                Effort.spend(1);
                if (!areEditions(first, second)) {
                    first.sharedWith(second, "https://" + host)
                            .ifPresent(url -> overlaps.add(new Overlap(first, second, url)));
                }
            }
        }
        List<Finding> findings = new ArrayList<>();
        Set<Overlap> unexplained = new LinkedHashSet<>(overlaps);
        for (AppleLinks app : file.ordered() ? apps : List.<AppleLinks>of()) {
            Effort.spend(overlaps.size());
            List<Overlap> lost = overlaps.stream()
                    .filter(o -> o.involves(app) && o.other(app).precedes(app))
                    .toList();
            List<AppleLinks> earlier = lost.stream().map(o -> o.other(app)).toList();
            if (!lost.isEmpty() && app.losesAllTo(earlier)) {
                findings.add(shadowed(app, earlier, lost.get(0).url));
                lost.forEach(unexplained::remove);
            }
        }
        unexplained.forEach(overlap -> findings.add(overlap(overlap)));
        return findings;
    }

    private Finding shadowed(AppleLinks app, List<AppleLinks> earlier, String url) {
        List<AppleLinks> narrower =
                earlier.stream().filter(other -> other.isWithin(List.of(app))).toList();
        List<String> order = app.isWithin(narrower) ? null : betterOrder(app, earlier, narrower);
        String fix = order == null
                ? "No order helps, since " + app.appId() + " serves exactly the same links as "
                        + Texts.list(ids(narrower)) + ". Give each app its own paths."
                : "Put the more specific app first in applinks.details, in an entry of its own: " + Texts.list(order)
                        + ". Or exclude its paths from " + Texts.list(ids(earlier)) + ".";
        return new Finding(
                        Rule.LINK_SHADOWED,
                        host + " " + app.appId(),
                        "In " + file.url() + ", every link of " + app.appId() + ", such as " + url
                                + ", is taken first by " + Texts.list(ids(earlier)) + ".",
                        "People who also have " + Texts.list(ids(earlier)) + " never reach " + app.appId()
                                + " by a link to " + host + ".",
                        fix + SAFER)
                .withValue("Example link", url)
                .withValue("Better order", order == null ? null : String.join(", ", order));
    }

    /** The app moves up, but stays behind those that it would shadow in turn. */
    private List<String> betterOrder(AppleLinks app, List<AppleLinks> earlier, List<AppleLinks> narrower) {
        List<String> moved = new ArrayList<>(ids(narrower));
        moved.add(app.appId());
        List<String> order = new ArrayList<>(file.appIds());
        int place = Math.min(
                order.indexOf(app.appId()), order.indexOf(earlier.get(0).appId()));
        order.removeAll(moved);
        order.addAll(place, moved);
        return order;
    }

    private Finding overlap(Overlap overlap) {
        List<String> pair = Stream.of(overlap.first.appId(), overlap.second.appId())
                .sorted()
                .toList();
        // The resolver goes through the whole file for both apps.
        Effort.spendOnStates(10L * file.appIds().size());
        Route route = new AppleResolver(
                        pair.stream().map(appId -> new IosApp(appId, null)).toList(), name -> file)
                .resolve(overlap.url);
        return new Finding(
                        Rule.LINK_OVERLAP,
                        host + " " + String.join(" ", pair),
                        "In " + file.url() + ", " + Texts.list(pair) + " both take " + overlap.url
                                + ". With both installed, "
                                + (route.app() == null
                                        ? "which one opens it is undefined, since details is an"
                                                + " object and has no order."
                                        : route.app() + " opens it, since it comes first."),
                        "People who have both apps may not land in the one that the link was meant for.",
                        "Give each app its own paths, or exclude the shared ones from one of the two." + SAFER)
                .withValue("Example link", overlap.url);
    }

    private static List<String> ids(List<AppleLinks> apps) {
        return apps.stream().map(AppleLinks::appId).toList();
    }
}
