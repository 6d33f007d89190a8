package whorl.workspace;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import whorl.check.Diagnosis;
import whorl.check.SignInError;
import whorl.check.internal.errors.CauseFinder;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.internal.online.AuthError;

/** Explains a sign-in error: its general causes, and what the records show where one app is meant. */
public final class Troubleshooter {
    private static final int LONGEST_TEXT = 100_000;

    /** A code or a pasted message. The other values narrow down which app is meant. */
    public record Request(
            String text,
            @Nullable String app,
            @Nullable String project,
            @Nullable Platform platform) {
        public List<App> appsIn(Registry registry) {
            return registry.apps().stream()
                    .filter(each -> (app == null || each.id().equals(app))
                            && (project == null || each.project().equals(project))
                            && (platform == null || each.platform() == platform))
                    .toList();
        }
    }

    /**
     * The error and its causes, likeliest first.
     *
     * @param app whose records were used; null where the causes are only the general ones
     * @param choices the apps that fit the request
     */
    public record Result(SignInError error, @Nullable App app, List<Diagnosis.Cause> causes, List<App> choices) {
        /** Whether the causes draw on records: an app's, or with no app, a web client's addresses. */
        public boolean usesRecords() {
            return app != null
                    || causes.stream()
                            .anyMatch(cause -> cause.shown()
                                    || cause.values().stream()
                                            .anyMatch(value -> !value.label().equals(CauseFinder.SENT)));
        }
    }

    private final Registry registry;
    private final List<BuildCheck> pastChecks;

    /** Past checks come newest first. */
    public Troubleshooter(Registry registry, List<BuildCheck> pastChecks) {
        this.registry = registry;
        this.pastChecks = List.copyOf(pastChecks);
    }

    /** Refuses a text that is too long or holds no known error, and an app or project that the registry lacks. */
    public Result explain(Request request) {
        String text = request.text();
        SignInError error = errorIn(text);
        List<App> apps = request.appsIn(registry);
        if (apps.isEmpty() && request.app() != null) {
            throw new InputException("no such app in the registry; see 'whorl app list'");
        }
        if (request.project() != null) {
            registry.requireProject(request.project());
        }
        if (apps.stream()
                        .map(app -> List.of(app.project(), app.id()))
                        .distinct()
                        .count()
                != 1) {
            return new Result(error, null, withoutApp(error, text, request.project()), apps);
        }
        // One ID can name an app on both platforms. Only Android's has keys to look at.
        App app = apps.stream().min(Comparator.comparing(App::platform)).orElseThrow();
        return new Result(error, app, Diagnosis.run(error, text, app, registry, pastChecks), apps);
    }

    /** The same where no app may be taken. A redirect URI or origin is still set against the web clients. */
    public Result explainWithoutApp(String text) {
        SignInError error = errorIn(text);
        return new Result(error, null, withoutApp(error, text, null), List.of());
    }

    private List<Diagnosis.Cause> withoutApp(SignInError error, String text, @Nullable String project) {
        List<Client> webClients = registry.projects().stream()
                .filter(each -> project == null || each.id().equals(project))
                .flatMap(each -> registry.webClientsOf(each.id()).stream())
                .toList();
        return CauseFinder.general(error, text, webClients, registry);
    }

    private static SignInError errorIn(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new InputException(
                    "the text is longer than " + LONGEST_TEXT + " characters; paste only the lines around the error");
        }
        return SignInError.find(text).orElseThrow(() -> unknown(text));
    }

    /** Does not repeat the text, since a pasted log can hold tokens. */
    private static InputException unknown(String text) {
        Optional<AuthError> page = AuthError.in(text);
        if (page.isPresent()) {
            return new InputException(
                    "Google's page gives the code " + page.get().code()
                            + ", which Whorl does not know; paste the page's own words in place of its address");
        }
        if (text.contains("authError")) {
            return new InputException(
                    "the authError in this address is cut short or damaged; copy the whole address of Google's page");
        }
        OptionalInt status = SignInError.statusIn(text);
        return new InputException(
                status.isPresent()
                        ? "status code " + status.getAsInt()
                                + " is not one that Whorl knows; a release check of the build may still show the fault"
                        : "this is no sign-in error that Whorl knows; paste the whole message from the log or from"
                                + " Google's page, or give a code such as 10");
    }
}
