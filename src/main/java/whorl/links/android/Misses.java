package whorl.links.android;

import java.util.List;
import java.util.Optional;
import whorl.model.Address;
import whorl.model.AndroidBuild;
import whorl.model.LinkFilter;
import whorl.model.Texts;

/** Says why none of a build's filters takes a link, from the filter that came closest. */
final class Misses {
    private Misses() {}

    static String explain(AndroidBuild build, Address url, int api) {
        List<LinkFilter> ofScheme = build.filters().stream()
                .filter(f -> f.schemes().contains(url.scheme()))
                .toList();
        if (ofScheme.isEmpty()) {
            boolean capitals = !url.scheme().equals(Texts.lower(url.scheme()));
            return "it has no filter for the scheme " + Texts.quote(url.scheme())
                    + (capitals ? ", and letter case counts" : "");
        }
        Optional<LinkFilter> fitting =
                ofScheme.stream().filter(f -> Filters.fitsData(f, url, api)).findFirst();
        if (fitting.isPresent()) {
            return "the filter of " + fitting.get().component() + " fits, but " + obstacle(fitting.get());
        }
        if (ofScheme.stream().anyMatch(f -> Filters.fitsAuthority(f, url))) {
            return "its filters for " + url.hostName() + " do not allow "
                    + Texts.quote(url.path()
                            + (url.query() == null ? "" : "?" + url.query())
                            + (url.fragment() == null ? "" : "#" + url.fragment()));
        }
        if (ofScheme.stream()
                .flatMap(f -> f.authorities().stream())
                .anyMatch(authority -> Filters.fitsHost(authority.host(), url))) {
            return "its filters for " + url.hostName() + " ask for a port that the link does not spell out";
        }
        return "none of its " + url.scheme() + " filters takes "
                + (url.host() == null ? Texts.quote(url.specific()) : "the host " + Texts.quote(url.hostName()));
    }

    private static String obstacle(LinkFilter filter) {
        if (!filter.reachable()) {
            return "that component is disabled or not exported";
        }
        return filter.typed()
                ? "it asks for a MIME type, which no tapped link has"
                : "it lacks " + Texts.list(Filters.missing(filter));
    }
}
