package whorl.check.internal.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import whorl.check.Diagnosis.Cause;
import whorl.check.SignInError;
import whorl.check.internal.audit.DuplicateRegistration;
import whorl.check.internal.audit.KeyNotRegistered;
import whorl.check.internal.audit.NoWebClient;
import whorl.check.internal.audit.WebClientValues;
import whorl.check.internal.keys.ApiKeyRestricted;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Rule;
import whorl.model.internal.NextStep;

/** Sets an error's general causes against an app's records. Those that the records show lead. */
public final class CauseFinder {
    /** The label of an address that comes from the pasted text alone, with no record beside it. */
    public static final String SENT = "Sent";

    private static final Set<Rule> BREAK_SIGN_IN = EnumSet.of(
            Rule.FINGERPRINT_NOT_REGISTERED,
            Rule.WEB_CLIENT_WRONG_TYPE,
            Rule.WEB_CLIENT_WRONG_PROJECT,
            Rule.WEB_CLIENT_UNKNOWN,
            Rule.WEB_CLIENT_MISSING,
            Rule.IOS_CLIENT_MISMATCH);
    private static final List<Role> LIKELIEST =
            List.of(Role.PLAY, Role.RELEASE, Role.INTERNAL_SHARING, Role.DEBUG, Role.UPLOAD);

    private final App app;
    private final Registry registry;
    private final Project project;
    private final PastedRequest request;
    private final PastedLibraries libraries;
    private final Set<String> told = new HashSet<>();
    private final List<Cause> causes = new ArrayList<>();
    private boolean keysExamined;

    private CauseFinder(String pasted, App app, Registry registry) {
        request = PastedRequest.in(pasted);
        this.app = app;
        this.registry = registry;
        project = registry.requireProject(app.project());
        libraries = PastedLibraries.in(pasted);
    }

    /** The causes that hold for any app. A site has no app, so its address is set against the web clients given. */
    public static List<Cause> general(SignInError error, String pasted, List<Client> webClients, Registry registry) {
        PastedLibraries libraries = PastedLibraries.in(pasted);
        PastedRequest request = PastedRequest.in(pasted);
        return shownFirst(ErrorTexts.causesOf(error, pasted, libraries).stream()
                .map(name -> comparison(name, request)
                        .filter(comparison -> !webClients.isEmpty())
                        .map(comparison -> comparison.against(webClients, registry))
                        .orElseGet(() -> withSent(name, libraries, request)))
                .toList());
    }

    /** The general causes, with what the app's records say about each. Past checks come newest first. */
    public static List<Cause> run(SignInError error, String pasted, App app, Registry registry, List<BuildCheck> past) {
        CauseFinder finder = new CauseFinder(pasted, app, registry);
        List<String> names = ErrorTexts.causesOf(error, pasted, finder.libraries);
        finder.lastCheck(names, past);
        names.forEach(finder::add);
        return shownFirst(finder.causes);
    }

    /** The general cause, with the request's address where the cause is about it. */
    private static Cause withSent(String name, PastedLibraries libraries, PastedRequest request) {
        Cause cause = ErrorTexts.cause(name, libraries);
        String sent =
                switch (name) {
                    case "redirect", "redirectForm", "customScheme" -> request.redirect();
                    case "origin" -> request.origin();
                    default -> null;
                };
        return sent == null
                ? cause
                : new Cause(false, cause.cause(), cause.fix(), List.of(new Finding.Value(SENT, sent)));
    }

    private static List<Cause> shownFirst(List<Cause> causes) {
        return causes.stream()
                .sorted(Comparator.comparing(cause -> !cause.shown()))
                .toList();
    }

    private static Optional<AddressComparison> comparison(String cause, PastedRequest request) {
        return switch (cause) {
            case "redirect" -> Optional.of(AddressComparison.ofRedirect(request));
            case "origin" -> Optional.of(AddressComparison.ofOrigin(request));
            default -> Optional.empty();
        };
    }

    private void lastCheck(List<String> names, List<BuildCheck> past) {
        List<Rule> rules =
                names.stream().flatMap(name -> rulesOf(name).stream()).toList();
        past.stream()
                .filter(check -> check.packageName().equals(app.id()))
                .findFirst()
                .ifPresent(check -> check.findings().stream()
                        .filter(finding -> rules.contains(finding.rule()) && !isMended(finding))
                        .forEach(finding -> {
                            told.add(finding.subject());
                            causes.add(new Cause(
                                    true,
                                    "The last check, of " + check.title() + ", found: " + finding.message(),
                                    finding.fix(),
                                    finding.values()));
                        }));
    }

    /** The rules whose findings show this cause. */
    private static Set<Rule> rulesOf(String cause) {
        return switch (cause) {
            case "sha1", "hiddenFault" -> BREAK_SIGN_IN;
            case "audience", "iosServerClient" ->
                EnumSet.of(Rule.WEB_CLIENT_WRONG_TYPE, Rule.WEB_CLIENT_WRONG_PROJECT, Rule.WEB_CLIENT_UNKNOWN);
            case "noWebClientId", "noTokenAsked" -> EnumSet.of(Rule.WEB_CLIENT_MISSING);
            case "iosClient", "iosClientType", "mixedPlist" -> EnumSet.of(Rule.IOS_CLIENT_MISMATCH);
            case "urlScheme" -> EnumSet.of(Rule.URL_SCHEME_MISSING);
            default -> Set.of();
        };
    }

    private void add(String name) {
        Cause general = withSent(name, libraries, request);
        boolean android = app.platform() == Platform.ANDROID;
        switch (name) {
            case "sha1" -> {
                if (android) {
                    keys();
                } else {
                    causes.add(general);
                }
            }
            case "playKey" -> {
                // Otherwise keys() has spoken of Play's key.
                if (!keysExamined) {
                    causes.add(general);
                }
            }
            case "webClient", "noWebClientId", "noTokenAsked", "audience", "iosServerClient" -> webClient(general);
            case "iosClient", "iosClientType" -> causes.add(withIds(general, "iOS client ID", iosClients()));
            case "apiKeyApps" -> {
                new ApiKeyRestricted()
                        .check(project, registry).stream()
                                .filter(finding -> android && finding.subject().startsWith(app.id() + " "))
                                .forEach(finding -> causes.add(shown(finding)));
                causes.add(general);
            }
            case "redirect" -> web(Rule.REDIRECT_INVALID, AddressComparison.ofRedirect(request));
            case "origin" -> web(Rule.ORIGIN_INVALID, AddressComparison.ofOrigin(request));
            default -> causes.add(general);
        }
    }

    private void webClient(Cause general) {
        new NoWebClient().check(project, registry).forEach(finding -> causes.add(shown(finding)));
        causes.add(withIds(general, "Web client ID", registry.webClientsOf(project.id())));
    }

    private List<Client> iosClients() {
        return registry.clientsOf(project.id()).stream()
                .filter(client -> client.type() == ClientType.IOS
                        && client.gone() == null
                        && app.id().equalsIgnoreCase(client.app()))
                .toList();
    }

    private static Cause withIds(Cause cause, String label, List<Client> clients) {
        return new Cause(
                cause.shown(),
                cause.cause(),
                cause.fix(),
                clients.stream()
                        .limit(3)
                        .map(client -> new Finding.Value(label, client.id()))
                        .toList());
    }

    private boolean isMended(Finding finding) {
        return NextStep.of(finding) instanceof NextStep.Register hashes
                && hashes.sha1() != null
                && !registry.registrationsOf(app.id(), hashes.sha1()).isEmpty();
    }

    private void keys() {
        keysExamined = true;
        List<Key> keys = registry.keysOf(app.id()).stream()
                .sorted(Comparator.comparing(key -> LIKELIEST.indexOf(key.role())))
                .toList();
        if (registry.registrationsOf(app.id()).isEmpty()) {
            causes.add(new Cause(
                    true,
                    "Google knows no SHA-1 at all for " + app.id() + ".",
                    "Add the SHA-1 of each key that signs the app, as an Android client in Google"
                            + " Cloud or in Firebase.",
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
        DuplicateRegistration.of(app, registry).forEach(finding -> causes.add(shown(finding)));
        if (keys.stream().noneMatch(key -> key.role() == Role.PLAY)) {
            causes.add(ErrorTexts.cause("noPlayKey", libraries));
        }
        causes.add(ErrorTexts.cause("otherKey", libraries));
    }

    private void web(Rule rule, AddressComparison comparison) {
        causes.add(comparison.against(registry.webClientsOf(project.id()), registry));
        new WebClientValues()
                .check(project, registry).stream()
                        .filter(finding -> finding.rule() == rule)
                        .forEach(finding -> causes.add(shown(finding)));
    }

    private static Cause shown(Finding finding) {
        return new Cause(true, finding.message(), finding.fix(), finding.values());
    }
}
