package whorl.google.api;

import com.google.api.client.http.GenericUrl;
import com.google.api.client.http.HttpRequest;
import com.google.common.io.ByteStreams;
import com.google.common.net.UrlEscapers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import whorl.google.Access;
import whorl.google.Backoff;
import whorl.google.Http;
import whorl.google.Http.Reply;
import whorl.google.MustSignIn;
import whorl.google.Permission;
import whorl.io.Browser;
import whorl.io.FileAccess;
import whorl.io.JsonNode;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Texts;
import whorl.model.Unavailable;

/**
 * Signed-in requests. Each ends in a result, a {@link Refusal}, {@link Busy}, {@link MustSignIn} or a network fault.
 */
public final class ApiClient {
    static final int MOST_PAGES = 200;
    private static final int PAGE_SIZE = 100;
    private static final int MOST_REDIRECTS = 5;

    private final Http http = new Http();
    private final GoogleApi api = new GoogleApi(http.transport());
    private final Access access;
    private final Backoff backoff;
    private final Clock clock;

    public ApiClient(Access access, Backoff backoff, Clock clock) {
        this.access = access;
        this.backoff = backoff;
        this.clock = clock;
    }
    /** An ID as exactly one segment of a path. */
    static String segment(String id) {
        if (id.matches("\\.{0,2}")) {
            throw new InputException(Texts.quote(id) + " is not an ID");
        }
        return UrlEscapers.urlPathSegmentEscaper().escape(id);
    }

    JsonNode get(String url, Permission needed) {
        return object(send("GET", url, needed, null));
    }

    Reply send(String method, String url, Permission needed, @Nullable Object json) {
        return persist(
                needed,
                token -> Http.execute(
                        url,
                        token,
                        () -> withQuota(api.request(method, url, json)),
                        response -> Http.reply(url, response)));
    }

    private HttpRequest withQuota(HttpRequest request) {
        request.getHeaders().set("x-goog-user-project", access.quotaProject());
        return request;
    }

    /** Google leaves an empty list out, so anything but an object must not pass for one without members. */
    static JsonNode object(Reply reply) {
        JsonNode root = reply.json();
        if (!root.isObject()) {
            throw new InputException(reply.url() + " answered with something other than a JSON object");
        }
        return root;
    }
    /** The items of every page. */
    List<JsonNode> list(String url, String member, Permission needed) {
        List<JsonNode> items = new ArrayList<>();
        Set<String> tokens = new HashSet<>();
        String next = "";
        while (tokens.size() < MOST_PAGES) {
            JsonNode page = get(url + "?pageSize=" + PAGE_SIZE + next, needed);
            items.addAll(page.get(member).items());
            String token = page.get("nextPageToken").optionalText();
            if (token == null || token.isEmpty()) {
                return items;
            }
            if (!tokens.add(token)) {
                throw new InputException(url + " sent the same page token twice, so its list never ends");
            }
            next = "&pageToken=" + UrlEscapers.urlFormParameterEscaper().escape(token);
        }
        throw new InputException(url + " has more pages than the limit of " + MOST_PAGES);
    }
    /** Streams a reply into a file that exists. */
    void download(String url, Permission needed, Path file, long limit) {
        persist(needed, token -> {
            String next = url;
            for (int hops = 0; hops <= MOST_REDIRECTS; hops++) {
                Reply reply = download(next, origin(next).equals(origin(url)) ? token : null, file, limit);
                String location = reply.status() / 100 == 3 ? reply.headers().get("location") : null;
                if (location == null) {
                    return reply;
                }
                next = location.startsWith("/") && !location.startsWith("//") ? origin(next) + location : location;
            }
            throw new InputException("the download is redirected more than the limit of " + MOST_REDIRECTS + " times");
        });
    }

    private static String origin(String url) {
        URI address = Browser.safe(url);
        return address.getScheme() + "://" + address.getRawAuthority();
    }

    /** The token is null for any host but the one that was first asked. */
    private Reply download(String url, @Nullable String token, Path file, long limit) {
        Http.Maker request = () -> {
            HttpRequest plain = http.transport()
                    .createRequestFactory(Http::limit)
                    .buildGetRequest(new GenericUrl(Browser.safe(url).toASCIIString(), true));
            return token == null ? plain : withQuota(plain);
        };
        return Http.execute(url, token, request, response -> {
            if (!response.isSuccessStatusCode()) {
                return Http.reply(url, response);
            }
            Long announced = response.getHeaders().getContentLength();
            InputStream in = response.getContent();
            if ((announced != null && announced > limit)
                    || (in != null && copy(ByteStreams.limit(in, limit + 1), file) > limit)) {
                throw new InputException("the download is larger than the limit of " + FileAccess.size(limit));
            }
            response.ignore();
            return new Reply(url, response.getStatusCode(), Map.of(), "");
        });
    }

    private static long copy(InputStream in, Path file) throws IOException {
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                Progress.stopIfCancelled();
                try {
                    out.write(buffer, 0, read);
                } catch (IOException e) {
                    throw FileAccess.failure(file, e);
                }
                size += read;
            }
        }
        return size;
    }

    private Reply persist(Permission needed, Function<String, Reply> request) {
        String token = access.token(needed);
        boolean renewed = false;
        int failures = 0;
        while (true) {
            Reply reply;
            try {
                reply = request.apply(token);
            } catch (Unavailable broken) {
                if (backoff.waitAfter(++failures, Duration.ZERO)) {
                    continue;
                }
                throw broken;
            }
            if (reply.ok()) {
                return reply;
            }
            ErrorReply error = ErrorReply.of(reply);
            // Play answers 401 for missing rights, which says nothing of the sign-in.
            if (reply.status() == 401
                    && needed == Permission.READ_PLAY
                    && (renewed || error.reason().equals("permissionDenied"))) {
                throw error.refusal(access);
            }
            if (reply.status() == 401) {
                if (renewed) {
                    throw access.rejected();
                }
                token = access.renew(token, needed);
                renewed = true;
            } else if (error.lacksScope()) {
                throw access.lacking(needed);
            } else if (!error.isPassing()) {
                throw error.refusal(access);
            } else {
                Duration asked = error.askedWait(clock.instant());
                if (!backoff.waitAfter(++failures, asked)) {
                    throw error.busy(asked);
                }
            }
        }
    }
}
