package whorl.links.android;

import java.util.List;
import java.util.Optional;
import whorl.model.AndroidBuild;
import whorl.model.UrlRule;

/** What the assetlinks.json of each site says about a build. */
public interface Approvals {
    /** Why the site does not vouch for this build, as a phrase; empty if it does. */
    Optional<String> refusal(String fileHost, AndroidBuild build);

    /** The site's dynamic rules for this build; empty when there are none. */
    List<UrlRule> dynamicRules(String fileHost, AndroidBuild build);
}
