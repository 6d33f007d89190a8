package whorl.links.android;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.model.AndroidBuild;
import whorl.model.Finding;
import whorl.model.LinkFilter;
import whorl.model.Rule;
import whorl.model.Texts;

/** What is wrong with an intent filter itself. It is an error only where a real web host loses its links. */
final class FilterFaults {
    private final List<String> causes = new ArrayList<>();
    private final List<String> fixes = new ArrayList<>();
    private boolean certain;

    private FilterFaults() {}

    static Stream<Finding> rejections(AndroidBuild build, LinkFilter filter) {
        Stream<Finding> patterns = Stream.of(
                        filter.paths().stream(),
                        filter.ssps().stream(),
                        filter.groups().stream()
                                .flatMap(group -> group.conditions().stream())
                                .map(LinkFilter.Condition::match))
                .flatMap(each -> each)
                .flatMap(match -> AdvancedPattern.refusal(match).stream())
                .map(cause -> rejected(
                        build,
                        filter,
                        cause,
                        "Correct the pattern at that place, and put a backslash before any"
                                + " of [ { * + that is meant literally."));
        return !filter.blocksInstall()
                ? patterns
                : Stream.concat(
                        patterns,
                        Stream.of(rejected(
                                build,
                                filter,
                                "its component lacks android:exported, which targetSdk "
                                        + build.sdk().target() + " demands",
                                "Set android:exported=\"true\" on the component.")));
    }

    private static Finding rejected(AndroidBuild build, LinkFilter filter, String cause, String fix) {
        return new Finding(
                Rule.MANIFEST_REJECTED,
                build.packageName() + " " + filter.component(),
                "The " + filter.describe() + " stops the install: " + cause + ".",
                "The app cannot be installed on Android 12 and later.",
                fix);
    }

    /** Why an autoVerify filter cannot do its job, as one finding that names every cause. */
    static Optional<Finding> of(AndroidBuild build, LinkFilter filter) {
        boolean meantForWeb = filter.schemes().isEmpty()
                || filter.schemes().stream()
                        .anyMatch(scheme -> Texts.lower(scheme).matches("https?(://)?"));
        // On a filter of the app's own scheme autoVerify does nothing, and costs nothing.
        if (!meantForWeb || filter.blocksInstall()) {
            return Optional.empty();
        }
        FilterFaults faults = new FilterFaults();
        faults.inspect(build, filter);
        if (faults.causes.isEmpty()) {
            return Optional.empty();
        }
        Finding finding = new Finding(
                Rule.FILTER_NOT_VERIFIABLE,
                build.packageName() + " " + filter.component(),
                "The autoVerify " + filter.describe() + " " + String.join("; it also ", faults.causes) + ".",
                faults.certain
                        ? "Its links open in the browser instead of the app, unless another filter"
                                + " verifies and takes them."
                        : "Links that rest on this part of the filter do not open the app directly.",
                String.join(" ", faults.fixes));
        return Optional.of(faults.certain ? finding : finding.asWarning());
    }

    /** The filters that give an older Android a host to verify that is no domain name, beside real ones. */
    static List<Finding> voidingAllHosts(AndroidBuild build, int api) {
        List<String> hosts = Filters.hostsToVerify(build, api);
        List<String> real = hosts.stream().filter(Filters::isDomain).toList();
        List<Finding> findings = new ArrayList<>();
        for (LinkFilter filter : real.isEmpty() ? List.<LinkFilter>of() : build.filters()) {
            List<String> bad = filter.authorities().stream()
                    .map(authority -> Texts.lower(authority.host()))
                    .filter(host -> hosts.contains(host)
                            && !real.contains(host)
                            && filter.schemes().stream().anyMatch(Filters::isWeb))
                    .distinct()
                    .map(Texts::quote)
                    .toList();
            if (!bad.isEmpty()) {
                findings.add(new Finding(
                        Rule.FILTER_NOT_VERIFIABLE,
                        build.packageName() + " " + filter.component(),
                        "The " + filter.describe() + " has a host that is no domain name: " + Texts.list(bad)
                                + ". Android 6 to 11 verify no host while one fails.",
                        "On those versions, links to " + Texts.list(real)
                                + " show a chooser instead of opening the app.",
                        "Remove that host from the filter, or keep it to a debug manifest."));
            }
        }
        return findings;
    }

    private void inspect(AndroidBuild build, LinkFilter filter) {
        List<String> hosts = filter.authorities().stream()
                .map(LinkFilter.Authority::host)
                .distinct()
                .toList();
        List<String> real =
                hosts.stream().filter(Filters::isDomain).map(Texts::lower).toList();
        List<String> verified = Filters.hostsToVerify(build, Filters.NEWEST);
        // Approval is by host, so one filter can verify a host for all the others.
        boolean unverified =
                real.stream().anyMatch(host -> verified.stream().noneMatch(other -> Filters.covers(other, host)));
        boolean untaken = real.stream()
                .anyMatch(host -> build.filters().stream()
                        .noneMatch(other -> Filters.takesLinks(other)
                                && other.schemes().stream().anyMatch(Filters::isWeb)
                                && other.authorities().stream().anyMatch(named -> Filters.covers(named.host(), host))));
        List<String> missing = Filters.missing(filter);
        if (!missing.isEmpty() && !hosts.isEmpty()) {
            add(
                    unverified || untaken,
                    "lacks " + Texts.list(missing),
                    "Add " + Texts.list(missing) + " to the filter.");
        }
        List<String> others = filter.schemes().stream()
                .filter(scheme -> !Filters.isWeb(scheme))
                .map(Texts::quote)
                .toList();
        if (others.size() == filter.schemes().size()) {
            if (!hosts.isEmpty()) {
                add(
                        unverified || untaken,
                        "has neither the scheme http nor https",
                        "Give it the scheme https, in lower case.");
            }
        } else if (!others.isEmpty() && unverified) {
            add(
                    true,
                    "mixes " + Texts.list(others) + " with web schemes, so Android does not verify it",
                    "Move " + Texts.list(others) + " to an intent filter of its own, without autoVerify.");
        }
        inspectHosts(filter, hosts);
        if (filter.typed()) {
            add(
                    untaken,
                    "names a MIME type, which no tapped link has",
                    "Move android:mimeType to a filter of its own.");
        }
        // Only a warning: the app's code may enable the component later.
        if (!filter.reachable() && untaken) {
            add(
                    false,
                    "belongs to a component that is disabled or not exported",
                    "Set android:exported=\"true\" on the component, and see that it is enabled.");
        }
    }

    private void inspectHosts(LinkFilter filter, List<String> hosts) {
        List<String> invalid =
                hosts.stream().filter(host -> !Filters.isDomain(host)).toList();
        if (hosts.isEmpty() && !filter.schemes().isEmpty()) {
            add(false, "names no host", "Add android:host with the site's domain name, or remove autoVerify.");
        } else if (!invalid.isEmpty()) {
            boolean meantAsSite = invalid.stream()
                    .anyMatch(host -> Filters.isDomain(
                            host.strip().replaceFirst("^\\w+://", "").replaceFirst("[:/].*", "")));
            add(
                    meantAsSite,
                    "has a host that is no domain name: "
                            + Texts.list(invalid.stream().map(Texts::quote).toList()),
                    "Write android:host as example.com or *.example.com, without scheme, port or"
                            + " path. Android 6 to 11 verify no host while one fails.");
        }
    }

    private void add(boolean breaksLinks, String cause, String fix) {
        certain |= breaksLinks;
        causes.add(cause);
        fixes.add(fix);
    }
}
