package whorl.pages.internal;

import java.net.http.HttpResponse;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import whorl.links.site.Fetched;
import whorl.links.site.HttpsSites;
import whorl.model.Progress;

/** Pages on the network, through this computer's proxy. No cookie is kept or sent. */
public final class WebPages implements Pages {
    private final HttpsSites sites;

    public WebPages(HttpsSites sites) {
        this.sites = sites;
    }

    @Override
    public PageReply get(String url) {
        AtomicReference<HttpResponse.ResponseInfo> seen = new AtomicReference<>();
        Fetched fetched = sites.get(url, LARGEST, seen::set);
        Progress.stopIfCancelled();
        if (fetched instanceof Fetched.Body body) {
            return new PageReply.Content(body.content(), body.contentType());
        }
        Fetched.Failure failure = (Fetched.Failure) fetched;
        HttpResponse.ResponseInfo head = seen.get();
        if (head == null) {
            return new PageReply.Missing(failure.cause(), failure.fix(), failure.offline());
        }
        Optional<String> location = head.headers().firstValue("Location");
        if (head.statusCode() / 100 == 3 && location.isPresent()) {
            return new PageReply.Redirect(location.get());
        }
        return switch (head.statusCode()) {
            case 200, 429 -> new PageReply.Unread(failure.cause());
            case 401, 403 -> new PageReply.SignIn(failure.cause());
            default ->
                new PageReply.Missing(
                        failure.cause(), "Publish the page there, or correct the consent screen's link.", false);
        };
    }
}
