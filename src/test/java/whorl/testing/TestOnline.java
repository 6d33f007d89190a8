package whorl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.model.Fingerprint;
import whorl.model.Texts;

/** Stands in, on loopback, for the parts of Google that are asked with no sign-in. */
public final class TestOnline implements AutoCloseable {
    public static final String API_KEY = "test-api-key";
    public static final String PROJECTS = "/v1/projects";
    public static final String PROVIDER = "/v1/accounts:createAuthUri";
    public static final String AUTHORIZE = "/authorize";
    public static final String VERIFICATION = "/v1/packages/";

    /** One request as it arrived, with its header names in lower case. */
    public record Request(String path, Map<String, String> query, Map<String, String> headers, String body) {}

    /** Answers a request in another way than Google would. */
    public interface Answer {
        void answer(HttpExchange exchange) throws IOException;
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, List<String>> apps = new ConcurrentHashMap<>();
    private final Map<String, List<String>> clients = new ConcurrentHashMap<>();
    private final Map<String, String> deadClients = new ConcurrentHashMap<>();
    private final Map<String, Answer> overrides = new ConcurrentHashMap<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private volatile int delayMillis;
    private volatile String number = "111";

    public TestOnline() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 64);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            }
        });
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** The lines of config.properties that lead here. */
    public String settings() {
        return Stream.of("oauth.issuer", "api.identityToolkit", "api.developerVerification")
                .map(name -> name + "=" + address() + "\n")
                .collect(joining());
    }

    /** An app in Firebase, with the SHA-1s that it lists. */
    public TestOnline app(String id, Fingerprint... sha1s) {
        apps.put(id, Stream.of(sha1s).map(sha1 -> Texts.lower(sha1.hex())).toList());
        return this;
    }

    public TestOnline client(String id, String... redirects) {
        clients.put(id, List.of(redirects));
        deadClients.remove(id);
        return this;
    }

    /** With a code such as deleted_client. */
    public TestOnline deadClient(String id, String code) {
        deadClients.put(id, code);
        return this;
    }

    public TestOnline withoutApp(String id) {
        apps.remove(id);
        return this;
    }

    /** Of the project that the API key belongs to. */
    public TestOnline number(String projectNumber) {
        number = projectNumber;
        return this;
    }

    public TestOnline delay(int millis) {
        delayMillis = millis;
        return this;
    }

    /** For each request whose path starts so. */
    public TestOnline override(String path, Answer answer) {
        overrides.put(path, answer);
        return this;
    }

    public TestOnline reply(String path, int status, String body) {
        return override(path, exchange -> send(exchange, status, body));
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    /** The body of a refusal. */
    public static String error(String message, @Nullable String reason) {
        List<Object> details = reason == null
                ? List.of()
                : List.of(Json.object("@type", "type.googleapis.com/google.rpc.ErrorInfo", "reason", reason));
        return Json.compact(Json.object("error", Json.object("message", message, "details", details)));
    }

    public static void send(HttpExchange exchange, int status, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    public static void redirect(HttpExchange exchange, String location) throws IOException {
        exchange.getResponseHeaders().add("Location", location);
        send(exchange, 302, "");
    }

    public static String errorPage(String code) {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        message.write(0x0a);
        message.write(code.length());
        message.writeBytes(code.getBytes(UTF_8));
        return "/signin/oauth/error?authError="
                + Base64.getUrlEncoder().withoutPadding().encodeToString(message.toByteArray());
    }

    private void answer(HttpExchange exchange) throws IOException {
        Request request = read(exchange);
        requests.add(request);
        try {
            Thread.sleep(delayMillis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        for (Map.Entry<String, Answer> override : overrides.entrySet()) {
            if (request.path().startsWith(override.getKey())) {
                override.getValue().answer(exchange);
                return;
            }
        }
        switch (request.path()) {
            case "/.well-known/openid-configuration" ->
                send(
                        exchange,
                        200,
                        Json.compact(
                                Json.object("issuer", address(), "authorization_endpoint", address() + AUTHORIZE)));
            case AUTHORIZE -> redirect(exchange, address() + authorize(request.query()));
            case PROVIDER -> send(exchange, 200, "{\"authUri\": \"https://accounts.example/auth\"}");
            case PROJECTS -> project(exchange, request.query());
            default -> send(exchange, 404, "");
        }
    }

    private static Request read(HttpExchange exchange) throws IOException {
        Map<String, String> query = new TreeMap<>();
        for (String pair :
                requireNonNullElse(exchange.getRequestURI().getRawQuery(), "").split("&")) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                query.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
            }
        }
        Map<String, String> headers = new TreeMap<>();
        exchange.getRequestHeaders().forEach((name, values) -> headers.put(Texts.lower(name), values.get(0)));
        return new Request(
                exchange.getRequestURI().getPath(),
                query,
                headers,
                new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    }

    private void project(HttpExchange exchange, Map<String, String> query) throws IOException {
        List<String> listed = apps.get(query.getOrDefault("androidPackageName", query.getOrDefault("iosBundleId", "")));
        if (query.containsKey("sha1Cert") && (listed == null || !listed.contains(query.get("sha1Cert")))) {
            send(exchange, 400, error("INVALID_CERT_HASH", null));
        } else if (listed == null && !query.isEmpty()) {
            send(exchange, 400, error("INVALID_APP_ID", null));
        } else {
            send(exchange, 200, Json.compact(Json.object("projectId", number, "authorizedDomains", List.of())));
        }
    }

    private String authorize(Map<String, String> query) {
        String id = query.getOrDefault("client_id", "");
        if (deadClients.containsKey(id) || !clients.containsKey(id)) {
            return errorPage(deadClients.getOrDefault(id, "invalid_client"));
        }
        return clients.get(id).contains(query.get("redirect_uri"))
                ? "/v3/signin/identifier?flowName=x"
                : errorPage("redirect_uri_mismatch");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
