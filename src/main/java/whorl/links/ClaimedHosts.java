package whorl.links;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import whorl.links.android.Filters;
import whorl.links.apple.IosApp;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.Finding;
import whorl.model.IosBuild;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.Texts;

/** Compares the hosts that builds claim with those that they ought to claim, or ought not to. */
record ClaimedHosts(LinkScope scope, Registry registry, SiteFiles files) {
    /** A browser or reader has filters for many sites that are not its own. */
    private static final int MOST_UNVERIFIED = 10;

    List<Finding> check(List<Finding> earlier) {
        List<Finding> findings = new ArrayList<>();
        for (Shipped shipped : scope.builds()) {
            Build build = shipped.build();
            List<String> ignored =
                    build instanceof IosBuild ios ? IosApp.of(ios).ignoredDomains() : List.of();
            ignored.forEach(domain -> findings.add(ignored(build, domain)));
            declared(build)
                    .filter(SiteUse::isDynamicLinks)
                    .distinct()
                    .forEach(host -> findings.add(ended(build, host)));
            Stream<String> recorded = registry.appsNamed(build.platform(), build.packageName()).stream()
                    .flatMap(app -> app.hosts().stream());
            // Of several builds, one is enough to serve a host that was named for the whole check.
            Stream<String> named = scope.hosts().stream()
                    .map(host -> Site.of(build.platform(), host).host())
                    .filter(host -> scope.builds().stream()
                            .noneMatch(other ->
                                    other.build().platform() == build.platform() && claims(other.build(), host)));
            Stream.of(recorded, named, namingSites(build))
                    .flatMap(hosts -> hosts)
                    .distinct()
                    .filter(host -> !claims(build, host)
                            && ignored.stream()
                                    .noneMatch(domain -> Texts.lower(domain).contains(host))
                            && !isExplained(build, host, earlier))
                    .forEach(host -> findings.add(notClaimed(build, host)));
        }
        return findings;
    }

    /** The sites whose file names a project's app, among those of its filters that Android does not verify. */
    private Stream<String> namingSites(Build build) {
        if (!(build instanceof AndroidBuild android) || build.variant() == null) {
            return Stream.empty();
        }
        return android.filters().stream()
                .filter(filter -> !filter.autoVerify() && filter.schemes().contains("https"))
                .flatMap(filter -> filter.authorities().stream())
                .map(authority -> Texts.lower(authority.host()))
                .filter(host -> host.matches("[a-z0-9-]+(\\.[a-z0-9-]+)+") && !claims(build, host))
                .distinct()
                .limit(MOST_UNVERIFIED)
                .filter(host -> !files.assetLinks(host)
                        .fingerprintsOf(build.packageName())
                        .isEmpty());
    }

    private boolean claims(Build build, String host) {
        return Stream.of(SiteUse.values())
                .flatMap(use -> use.hostsOf(build, scope.api()).stream())
                .anyMatch(own -> own.equals(host) || Filters.fileHost(own).equals(host) || Filters.covers(own, host));
    }

    private static boolean isExplained(Build build, String host, List<Finding> earlier) {
        return build instanceof AndroidBuild android
                && android.filters().stream()
                        .filter(filter -> filter.authorities().stream()
                                .anyMatch(named -> Texts.lower(named.host()).contains(host)))
                        .map(filter -> build.packageName() + " " + filter.component())
                        .anyMatch(subject -> earlier.stream()
                                .anyMatch(finding -> finding.rule() == Rule.FILTER_NOT_VERIFIABLE
                                        && finding.subject().equals(subject)));
    }

    private static Stream<String> declared(Build build) {
        return build instanceof AndroidBuild android
                ? android.filters().stream()
                        .flatMap(filter -> filter.authorities().stream())
                        .map(authority -> Texts.lower(authority.host()))
                : IosApp.of((IosBuild) build).hosts().stream();
    }

    private static Finding notClaimed(Build build, String host) {
        boolean ios = build.platform() == Platform.IOS;
        String cause;
        String fix;
        if (ios) {
            cause = "its entitlements lack applinks:" + host;
            fix = "Add this to Associated Domains under the target's Signing & Capabilities, and rebuild.";
        } else if (declared(build).anyMatch(own -> Filters.covers(own, host))) {
            cause = "its filter for that host has no autoVerify";
            fix = "Set android:autoVerify=\"true\" on the filter, and rebuild.";
        } else {
            cause = "it has no intent filter for that host";
            fix = "Add an intent filter with android:autoVerify=\"true\", VIEW, DEFAULT, BROWSABLE, the scheme https"
                    + " and this host. Then rebuild.";
        }
        Finding finding = new Finding(
                        Rule.HOST_NOT_CLAIMED,
                        host + " " + build.packageName(),
                        build.packageName() + " is meant to open links to " + host + ", but " + cause + ".",
                        "Links to this host open in the browser.",
                        fix)
                .withValue("Entitlement", ios ? "applinks:" + host : null);
        // An unsigned app has no entitlements to look at.
        return build instanceof IosBuild app && app.entitlements() == null
                ? finding.asWarning().withUnproven(true)
                : finding;
    }

    private static Finding ignored(Build build, String domain) {
        return new Finding(
                Rule.HOST_NOT_CLAIMED,
                build.packageName() + " " + domain.strip(),
                "iOS ignores the associated domain " + Texts.quote(domain) + " of " + build.packageName() + ".",
                "The app is not tied to that host, so its links open in Safari.",
                "Write the service and the host alone, as in applinks:example.com, without"
                        + " https:// or a slash. Then rebuild.");
    }

    private static Finding ended(Build build, String host) {
        return new Finding(
                Rule.DYNAMIC_LINKS_ENDED,
                host + " " + build.packageName(),
                build.packageName() + " claims " + host
                        + ", a host of Firebase Dynamic Links, which was shut down on 2025-08-25.",
                "Links to this host end on an error page.",
                "Move the links to a domain of your own, and remove this host."
                        + " For email-link sign-in, use the project's firebaseapp.com domain with Auth SDK"
                        + " 23.2 or later.");
    }
}
