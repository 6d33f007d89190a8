package whorl.libraries.internal;

import java.util.List;

/**
 * The sites and servers in an app's project folder.
 *
 * @param servers those that the app's token may go to
 * @param goesElsewhere whether the app hands its token to a service that none of them is
 */
public record SitesAndServers(List<WebUse> sites, List<WebUse> servers, boolean goesElsewhere) {
    public static final SitesAndServers NONE = new SitesAndServers(List.of(), List.of(), false);
}
