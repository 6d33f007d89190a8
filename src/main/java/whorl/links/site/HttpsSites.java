package whorl.links.site;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import whorl.io.Network;
import whorl.model.Address;
import whorl.model.Texts;
import whorl.model.Unavailable;

/** Sites on the network. Several threads may share one. */
public final class HttpsSites implements Sites {
    /** Android waits this long to connect and as long again for the reply, 5 seconds each. */
    private static final Duration DEADLINE = Duration.ofSeconds(10);

    private final Supplier<HttpClient> client;
    private final Duration timeout;

    public HttpsSites() {
        this(() -> Network.current().client(), DEADLINE);
    }

    /** The time-out covers the whole reply, from connecting to the last byte. */
    public HttpsSites(SSLContext tls, Duration timeout) {
        this(() -> HttpClient.newBuilder().sslContext(tls), timeout);
    }

    private HttpsSites(Supplier<HttpClient.Builder> builder, Duration timeout) {
        // Loading the trust store is slow, and many runs ask for nothing.
        this.client = Suppliers.memoize(() -> builder.get()
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(timeout)
                .build());
        this.timeout = timeout;
    }

    @Override
    public Fetched get(String url, int limit) {
        Address address = Address.parse(url);
        if (!Texts.lower(address.scheme()).equals("https")) {
            return failure("is not an HTTPS address", "Serve the file over HTTPS.");
        }
        return get(url, limit, head -> {});
    }

    /** The same for plain HTTP too. The listener is given the status and headers, if a reply comes. */
    public Fetched get(String url, int limit, Consumer<HttpResponse.ResponseInfo> listener) {
        Future<HttpResponse<Fetched>> reply;
        try {
            HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                    .header("User-Agent", "Whorl")
                    .build();
            reply = client.get().sendAsync(request, head -> {
                listener.accept(head);
                return new LimitedReply(head, limit);
            });
        } catch (IllegalArgumentException e) {
            return failure("is not a valid address", "Correct the host name or the address.");
        }
        try {
            HttpResponse<Fetched> response = reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            if (response.statusCode() == 407) {
                requireDirect(url, "asks for a user name and password");
            }
            return response.body();
        } catch (ExecutionException | TimeoutException e) {
            List<Throwable> causes = Throwables.getCausalChain(e);
            // Behind a proxy, Whorl cannot tell its failures from the site's.
            requireDirect(
                    url,
                    has(causes, SSLException.class)
                            ? "gave a certificate that is not trusted; name the proxy's own in network.certificates"
                            : "gave no connection to it");
            return explain(causes);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Fetched.Failure("was not read because the check was cancelled", "Run the check again.", true);
        } finally {
            reply.cancel(true);
        }
    }

    /** A reply with its headers, or nothing if none came in time. */
    public static Optional<HttpResponse<Fetched>> fetch(HttpClient client, String url, int limit, Duration timeout) {
        Future<HttpResponse<Fetched>> reply = client.sendAsync(
                HttpRequest.newBuilder(URI.create(url))
                        .header("User-Agent", "Whorl")
                        .build(),
                head -> new LimitedReply(head, limit));
        try {
            return Optional.of(reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException | TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            reply.cancel(true);
        }
    }

    private void requireDirect(String url, String cause) {
        Optional<String> proxy = client.get()
                .proxy()
                .flatMap(selector ->
                        selector instanceof Network network ? network.proxyFor(URI.create(url)) : Optional.empty());
        if (proxy.isPresent()) {
            throw new Unavailable(
                    Address.parse(url).hostName() + " was not checked: the proxy " + proxy.get() + " " + cause);
        }
    }

    private Fetched.Failure explain(List<Throwable> causes) {
        if (has(causes, TimeoutException.class) || has(causes, HttpTimeoutException.class)) {
            long millis = timeout.toMillis();
            return failure(
                    "timed out: no complete reply within "
                            + (millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms"),
                    "Serve it as a static file, and let every address through the firewall.");
        }
        if (has(causes, SSLException.class) || has(causes, CertificateException.class)) {
            return explainTls(causes);
        }
        if (has(causes, UnresolvedAddressException.class) || has(causes, UnknownHostException.class)) {
            return new Fetched.Failure(
                    "cannot be reached: the host's name was not found",
                    "Check the spelling, the host's public DNS record and this machine's connection.",
                    true);
        }
        if (has(causes, NoRouteToHostException.class) || says(causes, "unreachable")) {
            return new Fetched.Failure(
                    "cannot be reached: there is no route to the host",
                    "Check this machine's connection, and that the host is public.",
                    true);
        }
        if (has(causes, ConnectException.class)) {
            return failure(
                    "cannot be reached: the connection was refused",
                    "Make the host accept HTTPS connections from anywhere.");
        }
        return failure(
                "gave a reply that broke off or is not HTTP",
                "Look in the log of the server and of any proxy before it.");
    }

    private static Fetched.Failure explainTls(List<Throwable> causes) {
        if (has(causes, CertificateExpiredException.class)) {
            return failure("has an expired TLS certificate", "Renew the site's certificate.");
        }
        if (has(causes, CertificateNotYetValidException.class)) {
            return failure(
                    "has a TLS certificate that is not valid yet",
                    "Check the certificate's start date and this machine's clock.");
        }
        if (has(causes, CertPathBuilderException.class) || has(causes, CertPathValidatorException.class)) {
            return failure(
                    "has an untrusted TLS certificate",
                    "Use a certificate from a public authority, and serve its intermediate"
                            + " certificates with it. If your own network inspects TLS, name its certificate"
                            + " in network.certificates.");
        }
        if (says(causes, "no subject alternative") || says(causes, "no name matching")) {
            return failure("has a TLS certificate for another name", "Get a certificate that lists this exact host.");
        }
        return failure(
                "failed the TLS handshake", "Serve HTTPS with TLS 1.2 or later and a certificate for this host.");
    }

    private static boolean has(List<Throwable> causes, Class<?> kind) {
        return causes.stream().anyMatch(kind::isInstance);
    }

    private static boolean says(List<Throwable> causes, String words) {
        return causes.stream()
                .anyMatch(
                        cause -> Texts.lower(String.valueOf(cause.getMessage())).contains(words));
    }

    private static Fetched.Failure failure(String cause, String fix) {
        return new Fetched.Failure(cause, fix, false);
    }
}
