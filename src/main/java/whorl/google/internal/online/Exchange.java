package whorl.google.internal.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.api.client.http.ByteArrayContent;
import com.google.api.client.http.GenericUrl;
import com.google.api.client.http.HttpRequest;
import com.google.api.client.http.HttpResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import whorl.google.Backoff;
import whorl.google.Http;
import whorl.io.Json;
import whorl.io.Parallel;
import whorl.model.Address;
import whorl.model.Unavailable;

/** Sends one request with no cookies, within limits of time, size and tries. It follows no redirect. */
final class Exchange {
    static final int LARGEST_REPLY = 1 << 20;

    /** A body past the limit is empty, and so is not understood. */
    record Received(int status, String location, String body) {}

    private final Http http = new Http();
    private final Backoff backoff;
    private final Duration patience;

    Exchange(Backoff backoff, Duration patience) {
        this.backoff = backoff;
        this.patience = patience;
    }

    /** A POST if there is a body. Throws {@link Unavailable} where Google gives no answer. */
    Received send(String url, Map<String, String> headers, @Nullable Object json) {
        return send(url, headers, json, status -> status == 429 || status >= 500);
    }

    /** Waiting does not refill such a quota, so status 429 is an answer. */
    Received sendWithDailyQuota(String url, Map<String, String> headers) {
        return send(url, headers, null, status -> status >= 500);
    }

    private Received send(String url, Map<String, String> headers, @Nullable Object json, IntPredicate isPassing) {
        String host = Address.parse(url).hostName();
        for (int attempt = 1; ; attempt++) {
            Received reply =
                    inTime(host, () -> Http.execute(url, null, () -> request(url, headers, json), Exchange::read));
            if (!isPassing.test(reply.status())) {
                return reply;
            }
            if (!backoff.waitAfter(attempt, Duration.ZERO)) {
                throw new Unavailable(host + " keeps answering with status " + reply.status()
                        + ", so there is no verdict. Try again later");
            }
        }
    }

    private HttpRequest request(String url, Map<String, String> headers, @Nullable Object json) throws IOException {
        HttpRequest request = http.transport()
                .createRequestFactory(Http::limit)
                .buildRequest(
                        json == null ? "GET" : "POST",
                        new GenericUrl(url, true),
                        json == null
                                ? null
                                : ByteArrayContent.fromString("application/json; charset=UTF-8", Json.compact(json)));
        headers.forEach(request.getHeaders()::set);
        return request;
    }

    private static Received read(HttpResponse response) throws IOException {
        InputStream in = response.getContent();
        byte[] body = in == null ? new byte[0] : in.readNBytes(LARGEST_REPLY + 1);
        Received reply = new Received(
                response.getStatusCode(),
                requireNonNullElse(response.getHeaders().getLocation(), ""),
                body.length > LARGEST_REPLY ? "" : new String(body, UTF_8));
        if (body.length > LARGEST_REPLY) {
            response.disconnect();
        } else {
            response.ignore();
        }
        return reply;
    }

    /** A socket's timeout starts anew with each byte, so the whole exchange has a limit of its own. */
    private Received inTime(String host, Callable<Received> work) {
        Future<Received> running = Parallel.start(work);
        try {
            return running.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new Unavailable(host + " did not answer in time, so there is no verdict. Try again later");
        } catch (ExecutionException e) {
            return Parallel.await(running);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            running.cancel(true);
        }
    }
}
