package whorl.google.internal.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import whorl.google.Backoff;
import whorl.io.Browser;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.io.Parallel;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.model.Texts;
import whorl.model.internal.online.Caller;
import whorl.model.internal.online.Question;
import whorl.model.internal.online.Reply;

/** Puts questions to Google, a few at once. */
public final class Asker {
    public static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final int AT_ONCE = 8;
    private static final String KEY = "X-Goog-Api-Key";

    private final OnlineSettings settings;
    private final Exchange exchange;
    private final Supplier<Optional<String>> endpoint = Suppliers.memoize(this::discover);

    public Asker(OnlineSettings settings, Backoff backoff, Duration patience) {
        this.settings = settings;
        exchange = new Exchange(backoff, patience);
    }

    /** The replies in the questions' order. Throws {@link Unavailable} as soon as one gets no answer. */
    public List<Reply> ask(List<Question> questions, Progress progress) {
        if (questions.stream().anyMatch(Question.RedirectAccepted.class::isInstance)) {
            // Before the threads start, since each would try again after a failure.
            endpoint.get().ifPresent(known -> Progress.stopIfCancelled());
        }
        return Parallel.map(questions, AT_ONCE, progress, this::ask);
    }

    private Reply ask(Question question) {
        if (question instanceof Question.AppListed app) {
            return project(
                    app.caller(),
                    (app.caller().platform() == Platform.IOS ? "iosBundleId=" : "androidPackageName=") + app.id());
        }
        if (question instanceof Question.OwnProject own) {
            return project(own.caller(), "");
        }
        if (question instanceof Question.Sha1Listed key) {
            return project(
                    key.caller(),
                    "androidPackageName=" + key.caller().app() + "&sha1Cert="
                            + Texts.lower(key.sha1().hex()));
        }
        if (question instanceof Question.ProviderOn provider) {
            return provider(provider);
        }
        if (question instanceof Question.RedirectAccepted redirect) {
            return endpoint.get().map(address -> authorize(address, redirect)).orElse(Reply.NOT_UNDERSTOOD);
        }
        return verification((Question.DeveloperVerified) question);
    }

    private Reply project(Caller caller, String query) {
        Exchange.Received reply = exchange.send(
                settings.identityToolkit() + "/v1/projects" + (query.isEmpty() ? "" : "?" + query),
                headers(caller),
                null);
        return Replies.ofProject(reply.status(), reply.body(), caller.projectNumber());
    }

    /** With no identifier, which would look a person up. */
    private Reply provider(Question.ProviderOn question) {
        Exchange.Received reply = exchange.send(
                settings.identityToolkit() + "/v1/accounts:createAuthUri",
                headers(question.caller()),
                Json.object(
                        "providerId",
                        "google.com",
                        "continueUri",
                        "https://" + question.project() + ".firebaseapp.com/__/auth/handler"));
        return Replies.ofProvider(reply.status(), reply.body());
    }

    private Reply authorize(String address, Question.RedirectAccepted question) {
        String query = "client_id=" + URLEncoder.encode(question.clientId(), UTF_8) + "&redirect_uri="
                + URLEncoder.encode(question.uri(), UTF_8) + "&response_type=code&scope=openid";
        Exchange.Received reply = exchange.send(address + (address.contains("?") ? "&" : "?") + query, Map.of(), null);
        return Replies.ofAuthorization(reply.status(), reply.location(), address);
    }

    private Reply verification(Question.DeveloperVerified question) {
        Exchange.Received reply = exchange.sendWithDailyQuota(
                settings.developerVerification() + "/v1/packages/" + question.packageName()
                        + "/packageRegistrationStatus:check?certificateFingerprint="
                        + Texts.lower(question.sha256().hex()),
                Map.of(KEY, requireNonNull(settings.verificationKey())));
        return Replies.ofVerification(reply.status(), reply.body());
    }

    /** The key goes in a header, so that no address in a message or a proxy's log holds it. */
    private static Map<String, String> headers(Caller caller) {
        Fingerprint sha1 = caller.sha1();
        return sha1 == null
                ? Map.of(KEY, caller.apiKey(), "X-Ios-Bundle-Identifier", caller.app())
                : Map.of(
                        KEY,
                        caller.apiKey(),
                        "X-Android-Package",
                        caller.app(),
                        "X-Android-Cert",
                        sha1.hex().toUpperCase(Locale.ROOT));
    }

    /** Empty where the issuer's document is not understood. */
    private Optional<String> discover() {
        Exchange.Received reply =
                exchange.send(settings.issuer() + "/.well-known/openid-configuration", Map.of(), null);
        try {
            JsonNode root = Json.parse(reply.status() == 200 ? reply.body() : "");
            return root.get("issuer").text().replaceFirst("/+$", "").equals(settings.issuer())
                    ? Optional.of(
                            Browser.safe(root.get("authorization_endpoint").text())
                                    .toASCIIString())
                    : Optional.empty();
        } catch (InputException otherShape) {
            return Optional.empty();
        }
    }
}
