package whorl.pages.internal;

import java.nio.file.Path;
import whorl.links.site.Fetched;
import whorl.links.site.MirrorSites;
import whorl.links.site.Origins;
import whorl.model.Address;

/** Pages in a mirror, found as static hosts find them: PATH, then PATH.html, then PATH/index.html. */
public final class MirrorPages implements Pages {
    private final MirrorSites sites;

    public MirrorPages(Path folder) {
        sites = new MirrorSites(folder);
    }

    @Override
    public PageReply get(String url) {
        Address address = Address.parse(url);
        String path = address.path().isEmpty() ? "/" : address.path();
        String file = Origins.of(address) + path;
        if (path.endsWith("/")) {
            return read(file + "index.html");
        }
        PageReply reply = read(file);
        if (!(reply instanceof PageReply.Missing)) {
            return reply;
        }
        PageReply named = read(file + ".html");
        if (!(named instanceof PageReply.Missing)) {
            return named;
        }
        // Hosts add the slash, and the page's relative links count on it.
        return read(file + "/index.html") instanceof PageReply.Missing ? reply : new PageReply.Redirect(file + "/");
    }

    private PageReply read(String url) {
        Fetched fetched = sites.get(url, LARGEST);
        if (fetched instanceof Fetched.Body body) {
            return new PageReply.Content(body.content(), null);
        }
        Fetched.Failure failure = (Fetched.Failure) fetched;
        return failure.equals(Fetched.Failure.tooLarge(LARGEST))
                ? new PageReply.Unread(failure.cause())
                : new PageReply.Missing(failure.cause(), failure.fix(), false);
    }
}
