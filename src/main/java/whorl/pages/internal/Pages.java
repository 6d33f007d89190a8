package whorl.pages.internal;

/** Where pages come from. */
public interface Pages {
    /** The most bytes of a page. */
    int LARGEST = 4 << 20;

    /** One request, which follows no redirect. */
    PageReply get(String url);
}
