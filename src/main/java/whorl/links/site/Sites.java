package whorl.links.site;

/** Gets a site's file the way phones do: once, within limits, and without following a redirect. */
public interface Sites {
    /** The file at an address, or why there is none. It never throws for a fault of the site. */
    Fetched get(String url, int limit);
}
