package whorl.links;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import whorl.links.android.Approvals;
import whorl.links.assetlinks.AssetLinks;
import whorl.model.AndroidBuild;
import whorl.model.Fingerprint;
import whorl.model.UrlRule;
import whorl.model.Words;

/** Answers Android's questions about a build from the sites' assetlinks.json. */
record SiteApprovals(List<Shipped> builds, int api, SiteFiles files) implements Approvals {
    @Override
    public Optional<String> refusal(String fileHost, AndroidBuild build) {
        AssetLinks file = files.assetLinks(fileHost);
        Set<Fingerprint> listed = file.fingerprintsOf(build.packageName());
        Shipped shipped = builds.stream()
                .filter(each -> each.build().equals(build))
                .findFirst()
                .orElseThrow();
        List<Fingerprint> own = shipped.sha256On(api);
        if (own.stream().anyMatch(listed::contains)) {
            return Optional.empty();
        }
        if (listed.isEmpty()) {
            return Optional.of(file.problems().stream().findFirst().orElse(file.url() + " does not name it"));
        }
        return Optional.of(
                own.isEmpty()
                        ? "its certificate on the " + Words.of(shipped.channel()) + " channel is not known"
                        : file.url() + " does not list its certificate " + own.get(0));
    }

    @Override
    public List<UrlRule> dynamicRules(String fileHost, AndroidBuild build) {
        return files.assetLinks(fileHost).dynamicRules(build.packageName());
    }
}
