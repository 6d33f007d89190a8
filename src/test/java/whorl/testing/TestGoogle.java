package whorl.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.google.Access;
import whorl.google.GoogleSettings;
import whorl.google.Permission;
import whorl.io.Json;
import whorl.model.Bytes;
import whorl.model.Fingerprint;

/** Google's Firebase, API Keys and Play APIs on this machine, with state. Any bearer token is accepted. */
public final class TestGoogle implements AutoCloseable {
    private record Fault(Pattern request, AtomicInteger left, ResponseDefinitionBuilder reply) {}

    private final FirebaseState firebase = new FirebaseState();
    private final PlayState play = new PlayState();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private final List<String> tokens = new ArrayList<>();
    private final List<String> quotaProjects = new ArrayList<>();
    private final List<String> bodies = new ArrayList<>();
    private final WireMockServer server;
    private int delayMillis;

    private TestGoogle() {
        server = new WireMockServer(WireMockConfiguration.options()
                .bindAddress("127.0.0.1")
                .dynamicPort()
                .containerThreads(40)
                .disableRequestJournal()
                .gzipDisabled(true)
                .http2PlainDisabled(true)
                .templatingEnabled(false)
                .extensions(new Answers()));
    }

    public static TestGoogle start() {
        TestGoogle google = new TestGoogle();
        google.server.start();
        google.server.stubFor(any(anyUrl()).willReturn(aResponse()));
        return google;
    }
    /** The api.* lines of config.properties. */
    public String config() {
        return Stream.of("firebase", "apiKeys", "play")
                .map(api -> "api." + api + "=" + address() + "\n")
                .collect(Collectors.joining());
    }

    public GoogleSettings settings() {
        return new GoogleSettings(address(), address(), address(), address(), address() + "/tokeninfo");
    }
    /** A sign-in that has every permission and never expires. */
    public static Access signedIn() {
        return new Access() {
            @Override
            public String token(Permission needed) {
                return "token";
            }

            @Override
            public String renew(String refused, Permission needed) {
                return "renewed";
            }
        };
    }

    public String address() {
        return "http://127.0.0.1:" + server.port();
    }

    public synchronized TestGoogle project(String id, String number) {
        firebase.numbers.put(id, number);
        return this;
    }
    /** Its config file has an Android client for each SHA-1 and the project's web client. A second call replaces the hashes. */
    public synchronized TestGoogle androidApp(String project, String packageName, Fingerprint... sha1) {
        firebase.put(project, packageName, null, List.of(sha1));
        return this;
    }

    public synchronized TestGoogle iosApp(String project, String bundleId, String teamId) {
        firebase.put(project, bundleId, teamId, List.of());
        return this;
    }
    /** The app stays in the lists, in the state DELETED. */
    public synchronized TestGoogle deleted(String appId) {
        firebase.deleted.add(appId);
        return this;
    }

    public synchronized TestGoogle heldElsewhere(Fingerprint sha1) {
        firebase.heldElsewhere.add(sha1);
        return this;
    }
    /** The project is listed, but nothing in it can be read. */
    public synchronized TestGoogle forbidden(String project) {
        firebase.forbidden.add(project);
        return this;
    }
    /** A key that the project's Android config files carry, restricted to these pairs of package and SHA-1. */
    public synchronized TestGoogle apiKey(String project, String key, Map<String, Fingerprint> allowed) {
        firebase.keys.put(project, new FirebaseState.RestrictedKey(key, allowed));
        return this;
    }
    /** The project's iOS config files carry the key "ios-key", with these restrictions in the API's shape. */
    public synchronized TestGoogle iosKey(String project, Map<String, ?> restrictions) {
        firebase.iosKeys.put(project, restrictions);
        return this;
    }

    /** Play has version 7 of the package, and serves this file as its universal APK. */
    public synchronized TestGoogle onPlay(String packageName, Fingerprint sha256, byte[] apk) {
        play.apps.put(packageName, new PlayState.Published(sha256, new Bytes(apk)));
        return this;
    }

    public synchronized TestGoogle pageSize(int items) {
        firebase.pageSize = items;
        return this;
    }

    public synchronized TestGoogle delay(int millis) {
        delayMillis = millis;
        return this;
    }
    /** Gives this reply to the next requests in whose "METHOD /path?query" the pattern is found. */
    public synchronized TestGoogle fault(String pattern, int times, ResponseDefinitionBuilder reply) {
        faults.add(new Fault(Pattern.compile(pattern), new AtomicInteger(times), reply));
        return this;
    }
    /** An error in Google's shape; an empty reason leaves the details out. */
    public static ResponseDefinitionBuilder error(int status, String message, String reason) {
        List<Object> details = reason.isEmpty()
                ? List.of()
                : List.of(Json.object(
                        "@type",
                        "type.googleapis.com/google.rpc.ErrorInfo",
                        "reason",
                        reason,
                        "metadata",
                        Json.object("service", "firebase.googleapis.com", "consumer", "projects/999")));
        return json("error", Json.object("code", status, "message", message, "details", details))
                .withStatus(status);
    }
    /** An object from names and values in turn. As at Google, an empty list or an absent value is left out. */
    public static ResponseDefinitionBuilder json(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> body = new LinkedHashMap<>(Json.object(namesAndValues));
        body.values().removeIf(value -> value == null || value.equals(List.of()));
        return aResponse()
                .withHeader("Content-Type", "application/json; charset=UTF-8")
                .withBody(Json.compact(body));
    }
    /** Each "METHOD /path?query" so far in which the pattern is found. */
    public synchronized List<String> requests(String pattern) {
        return requests.stream().filter(Pattern.compile(pattern).asPredicate()).toList();
    }
    /** The Authorization header of each request so far. */
    public synchronized List<String> authorizations() {
        return List.copyOf(tokens);
    }

    /** The header x-goog-user-project of each request so far. */
    public synchronized List<String> quotaProjects() {
        return List.copyOf(quotaProjects);
    }

    public synchronized List<String> bodies() {
        return List.copyOf(bodies);
    }

    @Override
    public void close() {
        server.stop();
    }

    private synchronized ResponseDefinition answer(Request request) {
        String line = request.getMethod() + " " + request.getUrl();
        String token = Objects.requireNonNullElse(request.getHeader("Authorization"), "");
        requests.add(line);
        tokens.add(token);
        quotaProjects.add(Objects.requireNonNullElse(request.getHeader("x-goog-user-project"), ""));
        bodies.add(request.getBodyAsString());
        for (Fault fault : faults) {
            if (fault.request().matcher(line).find() && fault.left().getAndDecrement() > 0) {
                return fault.reply().build();
            }
        }
        List<String> path =
                List.of(URI.create(request.getUrl()).getPath().substring(1).split("/", -1));
        ResponseDefinitionBuilder reply = !token.startsWith("Bearer ")
                ? error(401, "No credentials.", "")
                : path.contains("androidpublisher") ? play.answer(request, path) : firebase.answer(request, path);
        return reply.withFixedDelay(delayMillis).build();
    }

    private final class Answers implements ResponseDefinitionTransformerV2 {
        @Override
        public ResponseDefinition transform(ServeEvent event) {
            return answer(event.getRequest());
        }

        @Override
        public String getName() {
            return "google";
        }
    }
}
