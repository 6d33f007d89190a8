package whorl.google;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.api.client.http.ByteArrayContent;
import com.google.api.client.http.GenericUrl;
import com.google.api.client.http.HttpContent;
import com.google.api.client.http.HttpRequest;
import com.google.api.client.http.HttpResponse;
import com.google.api.client.http.HttpTransport;
import com.google.api.client.http.UrlEncodedContent;
import com.google.api.client.http.javanet.NetHttpTransport;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URL;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.Map;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import whorl.io.Browser;
import whorl.io.FileAccess;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.io.Network;
import whorl.model.Address;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Texts;
import whorl.model.Unavailable;

/** Single requests within limits of time and size. No redirect is followed, so a token goes only where it was sent. */
public final class Http {
    private static final int LARGEST_REPLY = 16 << 20;
    private static final int TIMEOUT_MILLIS = 20_000;

    private final HttpTransport transport =
            new NetHttpTransport.Builder().setConnectionFactory(Http::connect).build();

    private static HttpURLConnection connect(URL url) throws IOException {
        Network network = Network.current();
        HttpURLConnection connection = (HttpURLConnection)
                url.openConnection(network.select(URI.create(url.getProtocol() + "://" + url.getAuthority()))
                        .get(0));
        network.authenticator().ifPresent(connection::setAuthenticator);
        if (connection instanceof HttpsURLConnection secure) {
            secure.setSSLSocketFactory(network.sockets());
        }
        return connection;
    }

    /** Makes a request, which a library may do. */
    public interface Maker {
        HttpRequest make() throws IOException;
    }

    /** A reply of any status, with its header names in lower case. */
    public record Reply(String url, int status, Map<String, String> headers, String body) {
        public boolean ok() {
            return status / 100 == 2;
        }

        public JsonNode json() {
            try {
                return Json.parse(body);
            } catch (InputException e) {
                throw new InputException(url + " answered with status " + status + " and no JSON", e);
            }
        }

        /** Without the body, which may hold tokens. */
        @Override
        public String toString() {
            return url + " " + status;
        }
    }

    /** Reads a reply's body as it arrives. */
    public interface Reader<T> {
        T read(HttpResponse response) throws IOException;
    }

    public HttpTransport transport() {
        return transport;
    }

    /** The limits, also for requests that a library makes. */
    public static void limit(HttpRequest request) {
        request.getHeaders().setAccept("application/json");
        request.setConnectTimeout(TIMEOUT_MILLIS)
                .setReadTimeout(TIMEOUT_MILLIS)
                .setFollowRedirects(false)
                .setNumberOfRetries(0)
                .setThrowExceptionOnExecuteError(false)
                .setLoggingEnabled(false)
                .setCurlLoggingEnabled(false);
    }

    public Reply get(String url, @Nullable String token) {
        return send("GET", url, token, null);
    }

    public Reply postForm(String url, Map<String, String> form) {
        return stream("POST", url, null, new UrlEncodedContent(form), response -> reply(url, response));
    }

    public Reply send(String method, String url, @Nullable String token, @Nullable Object json) {
        return stream(
                method,
                url,
                token,
                json == null
                        ? null
                        : ByteArrayContent.fromString("application/json; charset=UTF-8", Json.compact(json)),
                response -> reply(url, response));
    }

    /** Throws {@link Unavailable} where the host cannot be reached or the connection breaks. */
    public <T> T stream(
            String method, String url, @Nullable String token, @Nullable HttpContent content, Reader<T> reader) {
        return execute(
                url,
                token,
                () -> transport
                        .createRequestFactory(Http::limit)
                        .buildRequest(method, new GenericUrl(Browser.safe(url).toASCIIString(), true), content),
                reader);
    }

    public static <T> T execute(String url, @Nullable String token, Maker maker, Reader<T> reader) {
        Progress.stopIfCancelled();
        try {
            HttpRequest request = maker.make();
            request.getHeaders().setAuthorization(token == null ? null : "Bearer " + token);
            HttpResponse response = request.execute();
            try {
                return reader.read(response);
            } catch (IOException | RuntimeException e) {
                response.disconnect();
                throw e;
            }
        } catch (IOException e) {
            throw unreachable(url, e);
        }
    }

    public static Unavailable unreachable(String url, IOException fault) {
        String cause = causeOf(fault);
        String host = Address.parse(url).hostName();
        String proxy = host.matches("[a-z0-9.-]+")
                ? Network.current()
                        .proxyFor(URI.create("https://" + host))
                        .map(name -> " through the proxy " + name)
                        .orElse("")
                : "";
        return new Unavailable(host + " cannot be reached" + proxy + ": " + cause + ". Check the network"
                + (fault instanceof SSLException
                        ? ", and if it inspects TLS, name its certificate in network.certificates"
                        : ""));
    }

    private static String causeOf(IOException fault) {
        if (fault instanceof UnknownHostException) {
            return "its name was not found";
        }
        if (fault instanceof SocketTimeoutException) {
            return "it did not answer in time";
        }
        return fault instanceof SSLException ? "the secure connection failed" : "the connection failed";
    }

    public static Reply reply(String url, HttpResponse response) throws IOException {
        String place = url.split("\\?", 2)[0];
        Map<String, String> headers = new HashMap<>();
        response.getHeaders()
                .keySet()
                .forEach(name -> headers.put(
                        Texts.lower(name),
                        String.join(", ", response.getHeaders().getHeaderStringValues(name))));
        InputStream in = response.getContent();
        byte[] body = in == null ? new byte[0] : in.readNBytes(LARGEST_REPLY + 1);
        if (body.length > LARGEST_REPLY) {
            throw new InputException(
                    place + ": the reply is larger than the limit of " + FileAccess.size(LARGEST_REPLY));
        }
        response.ignore();
        return new Reply(place, response.getStatusCode(), Map.copyOf(headers), new String(body, UTF_8));
    }
}
