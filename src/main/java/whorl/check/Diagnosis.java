package whorl.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Rule;
import whorl.model.Texts;

/** Answers "Why is sign-in failing?" with the causes that the registry supports, likeliest first. */
public final class Diagnosis {
    private static final Set<Rule> BREAK_SIGN_IN = EnumSet.of(
            Rule.FINGERPRINT_NOT_REGISTERED,
            Rule.WEB_CLIENT_WRONG_TYPE,
            Rule.WEB_CLIENT_WRONG_PROJECT,
            Rule.WEB_CLIENT_UNKNOWN,
            Rule.WEB_CLIENT_MISSING,
            Rule.IOS_CLIENT_MISMATCH);
    private static final List<Role> LIKELIEST =
            List.of(Role.PLAY, Role.RELEASE, Role.INTERNAL_SHARING, Role.DEBUG, Role.UPLOAD);
    private static final Pattern ADDRESS =
            Pattern.compile("(?:redirect_uri|origin)\\s*[=:]\\s*(https?://[^\\s&]+)|^\\S+\\s+(https?://\\S+)$");

    /** A cause. It is {@code shown} when the records hold the fault, and merely possible when they cannot rule it out. */
    public record Cause(boolean shown, String cause, String fix, List<Finding.Value> values) {
        static Cause of(Finding finding) {
            return new Cause(true, finding.message(), finding.fix(), finding.values());
        }

        static Cause possible(String cause, String fix) {
            return new Cause(false, cause, fix, List.of());
        }
    }

    private final App app;
    private final Registry registry;
    private final Project project;
    private final List<Cause> causes = new ArrayList<>();

    private Diagnosis(App app, Registry registry) {
        this.app = app;
        this.registry = registry;
        project = registry.requireProject(app.project());
    }

    /** Past checks come newest first. */
    public static List<Cause> run(SignInError error, String pasted, App app, Registry registry, List<BuildCheck> past) {
        Diagnosis diagnosis = new Diagnosis(app, registry);
        switch (error) {
            case REDIRECT_URI_MISMATCH ->
                diagnosis.web(pasted, Rule.REDIRECT_INVALID, "redirect URI", Client::redirects);
            case ORIGIN_MISMATCH -> diagnosis.web(pasted, Rule.ORIGIN_INVALID, "origin", Client::origins);
            default -> diagnosis.mobile(error, past);
        }
        return diagnosis.causes.stream()
                .sorted(Comparator.comparing(cause -> !cause.shown()))
                .toList();
    }

    private void mobile(SignInError error, List<BuildCheck> past) {
        Set<String> told = new HashSet<>();
        past.stream()
                .filter(check -> check.packageName().equals(app.id()))
                .findFirst()
                .ifPresent(check -> check.findings().stream()
                        .filter(finding -> BREAK_SIGN_IN.contains(finding.rule()) && !isMended(finding))
                        .forEach(finding -> {
                            told.add(finding.subject());
                            causes.add(new Cause(
                                    true,
                                    "The last check, of " + check.title() + ", found: " + finding.message(),
                                    finding.fix(),
                                    finding.values()));
                        }));
        switch (error) {
            case SIGN_IN_FAILED ->
                causes.add(Cause.possible(
                        "The consent screen has no support email, or was never saved.",
                        "Set a support email under Google Auth Platform > Branding."));
            case SIGN_IN_CANCELLED ->
                causes.add(Cause.possible(
                        "The person closed the account chooser.",
                        "Nothing, unless it happens without a tap; then it is a key that Google does not know."));
            case CANCELED ->
                causes.add(Cause.possible(
                        "The project's audience is Internal, and the account is from outside the organization.",
                        "Set the audience to External under Google Auth Platform > Audience."));
            default -> {}
        }
        if (app.platform() == Platform.ANDROID) {
            keys(told);
        }
        if (error == SignInError.DEVELOPER_ERROR || error == SignInError.CONSOLE_NOT_SET_UP) {
            new NoWebClient().check(project, registry).forEach(finding -> causes.add(Cause.of(finding)));
            List<Finding.Value> clients = registry.webClientsOf(project.id()).stream()
                    .limit(3)
                    .map(client -> new Finding.Value("Web client ID", client.id()))
                    .toList();
            if (!clients.isEmpty()) {
                causes.add(new Cause(
                        false,
                        "The app passes its Android client ID, or another project's, as the server client ID.",
                        "Pass this project's web client ID.",
                        clients));
            }
        }
        causes.add(Cause.possible(
                "The installed build is signed with a key that is not recorded here, or a change at Google has not spread yet, which can take hours.",
                "Run the release check on the very file that fails."));
    }

    private boolean isMended(Finding finding) {
        return finding.rule() == Rule.FINGERPRINT_NOT_REGISTERED
                && !registry.registrationsOf(
                                app.id(),
                                Fingerprint.parse(finding.values().get(0).text()))
                        .isEmpty();
    }

    private void keys(Set<String> told) {
        List<Key> keys = registry.keysOf(app.id()).stream()
                .sorted(Comparator.comparing(key -> LIKELIEST.indexOf(key.role())))
                .toList();
        if (registry.registrationsOf(app.id()).isEmpty()) {
            causes.add(new Cause(
                    true,
                    "Google knows no SHA-1 at all for " + app.id() + ".",
                    "Add the SHA-1 of each key that signs the app, in Firebase or as Android clients.",
                    List.of()));
        }
        for (Key key : keys) {
            // An upload key signs only what is installed by hand, so it is rightly left unregistered.
            KeyNotRegistered.of(key, registry)
                    .filter(finding -> told.add(finding.subject()))
                    .ifPresent(finding -> causes.add(new Cause(
                            key.role() != Role.UPLOAD && key.sha1() != null,
                            finding.message(),
                            finding.fix(),
                            finding.values())));
        }
        DuplicateRegistration.of(app, registry).forEach(finding -> causes.add(Cause.of(finding)));
        if (keys.stream().noneMatch(key -> key.role() == Role.PLAY)) {
            causes.add(
                    Cause.possible(
                            "If it fails only when installed from Play: Play signs the app anew, and no play key is recorded.",
                            "Import the certificates from Play Console (App integrity > Play app signing), and register each SHA-1."));
        }
    }

    private void web(String pasted, Rule rule, String what, Function<Client, List<String>> valuesOf) {
        List<Client> clients = registry.webClientsOf(project.id());
        List<String> known = clients.stream()
                .flatMap(client -> valuesOf.apply(client).stream())
                .toList();
        String add = "Add the exact " + what + " to the web client under Google Auth Platform > Clients.";
        Matcher address = ADDRESS.matcher(pasted.strip());
        String sent = address.find() ? requireNonNullElse(address.group(1), address.group(2)) : null;
        if (sent != null && !known.contains(sent)) {
            String near = known.stream()
                    .filter(value -> loosely(value).equals(loosely(sent)))
                    .findFirst()
                    .map(value -> " " + value + " is, but the match must be exact.")
                    .orElse("");
            causes.add(new Cause(
                    true,
                    sent + " is not among the recorded values." + near,
                    add,
                    List.of(new Finding.Value("Address", sent))));
        }
        new WebClientValues()
                .check(project, registry).stream()
                        .filter(finding -> finding.rule() == rule)
                        .forEach(finding -> causes.add(Cause.of(finding)));
        causes.add(Cause.possible(
                known.isEmpty()
                        ? "No " + what + " is recorded for the web clients of " + project.id() + "."
                        : "The " + what + " differs in scheme, port, www or a final slash from " + Texts.list(known)
                                + ".",
                known.isEmpty() ? add + " Import its client_secret file to check it here." : add));
        causes.add(Cause.possible(
                "The request names another client, or an edit at Google has not spread yet, which takes five minutes to some hours.",
                "Compare the client_id in the failing address with the registry."));
    }

    private static String loosely(String address) {
        return Texts.lower(address).replaceAll("^https?://(www\\.)?|:[0-9]+|/$", "");
    }
}
