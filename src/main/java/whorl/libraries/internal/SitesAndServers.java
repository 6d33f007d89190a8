package whorl.libraries.internal;

import java.util.List;

/**
 * The sites and servers in an app's project folder.
 *
 * @param servers those that the app's token may go to
 * @param goesElsewhere whether the app hands its token to a service that none of them is
 * @param goesToFirebase whether Firebase is such a service
 */
public record SitesAndServers(List<WebUse> sites, List<WebUse> servers, boolean goesElsewhere, boolean goesToFirebase) {
    public static final SitesAndServers NONE = new SitesAndServers(List.of(), List.of(), false, false);
}
