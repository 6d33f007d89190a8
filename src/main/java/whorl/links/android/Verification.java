package whorl.links.android;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import whorl.model.Address;
import whorl.model.AndroidBuild;
import whorl.model.Texts;
import whorl.model.UrlRule;

/** What one Android version makes of the sites' word on a build. It asks only about hosts that bear on the link. */
final class Verification {
    private final int api;
    private final Approvals approvals;

    Verification(int api, Approvals approvals) {
        this.api = api;
        this.approvals = approvals;
    }

    /** Why the build is not verified for the link's host, as a phrase; empty if it is. */
    Optional<String> failure(AndroidBuild build, Address url) {
        if (api < Filters.ANDROID_6) {
            return Optional.of("versions before Android 6 verify no links");
        }
        List<String> covering = covering(build, url);
        if (covering.isEmpty()) {
            return Optional.of("no autoVerify filter that this Android version accepts names that host");
        }
        if (api < Filters.ANDROID_12) {
            for (String host : Filters.hostsToVerify(build, api)) {
                Optional<String> refusal = refusal(host, build);
                if (refusal.isPresent()) {
                    return covering.contains(host)
                            ? refusal
                            : refusal.map(why ->
                                    "before Android 12 one failed host voids all, and " + host + " failed: " + why);
                }
            }
            return Optional.empty();
        }
        Optional<String> refusal = refusal(covering.get(0), build);
        return refusal.filter(why ->
                covering.stream().skip(1).allMatch(host -> refusal(host, build).isPresent()));
    }

    /** The site whose dynamic rules keep this link from the build, if there is one. */
    Optional<String> excludedBy(AndroidBuild build, Address url) {
        if (api >= Filters.ANDROID_15 && Filters.isWeb(url.scheme())) {
            for (String host : covering(build, url)) {
                String site = Filters.fileHost(host);
                List<UrlRule> rules = approvals.dynamicRules(site, build);
                if (!rules.isEmpty()) {
                    return DynamicRules.allows(rules, url) ? Optional.empty() : Optional.of(site);
                }
            }
        }
        return Optional.empty();
    }

    /** The hosts to verify that take in the link's host: the host itself, then wildcards from the narrowest. */
    private List<String> covering(AndroidBuild build, Address url) {
        return Filters.hostsToVerify(build, api).stream()
                .filter(host -> Filters.fitsHost(host, url))
                .sorted(Comparator.comparingInt(host -> -Filters.fileHost(host).length()))
                .toList();
    }

    private Optional<String> refusal(String host, AndroidBuild build) {
        return Filters.isDomain(host)
                ? approvals.refusal(Filters.fileHost(host), build)
                : Optional.of(Texts.quote(host) + " is no domain name");
    }
}
