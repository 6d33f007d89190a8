package whorl.branding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Address;
import whorl.model.Branding;
import whorl.model.Bytes;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Domains;
import whorl.model.InputException;
import whorl.model.Logo;
import whorl.model.Names;
import whorl.model.Project;
import whorl.model.Registry;

/**
 * A project's branding with all that its consent screen depends on.
 *
 * @param scopes those of all the project's apps
 */
public record Brand(Branding branding, @Nullable Bytes logo, List<Scope> scopes, List<Client> clients) {
    /** For a project with no branding stored, what it would start with. */
    public static Brand of(Project project, Registry registry) {
        return new Brand(
                registry.branding(project.id()).orElseGet(() -> Branding.initial(project)),
                registry.logo(project.id()).map(Logo::image).orElse(null),
                registry.appsOf(project.id()).stream()
                        .flatMap(app -> app.scopes().stream())
                        .distinct()
                        .map(Scope::of)
                        .toList(),
                registry.clientsOf(project.id()));
    }

    public Brand with(Branding edited, @Nullable Bytes editedLogo) {
        return new Brand(edited, editedLogo, scopes, clients);
    }

    public boolean verified() {
        return branding.verification() == Branding.Verification.VERIFIED;
    }

    /** What the screens call the app: until the brand is verified, a domain. */
    public String shownName() {
        if (verified() && branding.name() != null) {
            return branding.name();
        }
        return Stream.concat(
                        clients.stream()
                                .flatMap(client -> client.redirects().stream())
                                .flatMap(url ->
                                        Domains.topPrivate(Address.parse(url).hostName()).stream()),
                        branding.domains().stream())
                .findFirst()
                .orElse(branding.project() + ".firebaseapp.com");
    }

    public List<Scope> furtherScopes() {
        return scopes.stream().filter(scope -> !scope.signsIn()).toList();
    }

    public boolean testing() {
        return branding.publishing() == Branding.Publishing.TESTING;
    }

    /** Whether people really meet the warning page. */
    public boolean warns() {
        return branding.audience() == Branding.Audience.EXTERNAL
                && (testing()
                        ? !furtherScopes().isEmpty()
                        : !verified() && scopes.stream().anyMatch(Scope::needsReview));
    }

    /** Google's real screen in a language. It takes a web client with a redirect URI, or a Desktop client. */
    public String liveAddress(PreviewLocale locale) {
        Client client = clients.stream()
                .filter(each -> each.gone() == null
                        && (each.type() == ClientType.DESKTOP
                                || !each.redirects().isEmpty()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "Google's own screen needs a web client with a redirect URI, or a Desktop client, and project "
                                + branding.project() + " has neither in the registry"));
        String asked = Stream.concat(
                        Stream.of("openid", "email", "profile"),
                        furtherScopes().stream().map(scope -> Names.scope(scope.name())))
                .collect(joining(" "));
        return "https://accounts.google.com/o/oauth2/v2/auth?response_type=code&prompt=consent&client_id=" + client.id()
                + "&redirect_uri="
                + URLEncoder.encode(
                        client.redirects().isEmpty()
                                ? "http://127.0.0.1"
                                : client.redirects().get(0),
                        UTF_8)
                + "&scope=" + URLEncoder.encode(asked, UTF_8) + "&hl=" + locale.tag();
    }
}
