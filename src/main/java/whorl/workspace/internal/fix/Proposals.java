package whorl.workspace.internal.fix;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import whorl.libraries.internal.AppLibraries;
import whorl.libraries.internal.Remedy;
import whorl.libraries.internal.Switch;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.IosBuild;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.SourceVariant;
import whorl.model.ValueKind;

/** Which edits are worth a try for a finding. */
public record Proposals(ProjectFiles files, Registry registry) {
    private static final Set<Rule> RULES = Set.of(
            Rule.WEB_CLIENT_WRONG_TYPE,
            Rule.WEB_CLIENT_WRONG_PROJECT,
            Rule.IOS_CLIENT_MISMATCH,
            Rule.URL_SCHEME_MISSING,
            Rule.HOST_NOT_CLAIMED,
            Rule.SIGN_IN_NOT_SET_UP,
            Rule.ASSETLINKS_FINGERPRINT_MISSING,
            Rule.ASSETLINKS_APP_MISSING,
            Rule.CREDENTIALS_NOT_ASSOCIATED,
            Rule.AASA_APP_MISSING);
    static final String EXPO_CONFIG = "app\\.json|app\\.config\\.(json|[cm]?[jt]s)";

    public Proposal of(Finding finding, BuildCheck check, Build build) {
        SourceVariant variant = build.variant();
        if (variant == null) {
            return Proposal.NONE;
        }
        return switch (finding.rule()) {
            case WEB_CLIENT_WRONG_TYPE, WEB_CLIENT_WRONG_PROJECT ->
                client(finding, check, client -> client.type() == ClientType.WEB);
            case IOS_CLIENT_MISMATCH ->
                client(
                        finding,
                        check,
                        client -> client.type() == ClientType.IOS
                                && build.packageName().equalsIgnoreCase(client.app()));
            case URL_SCHEME_MISSING -> scheme(finding, build, variant);
            case HOST_NOT_CLAIMED ->
                build instanceof AndroidBuild
                        ? Proposal.of(new SwitchEdits(files).autoVerify(host(finding)))
                        : Proposal.NONE;
            case SIGN_IN_NOT_SET_UP -> librarySwitch(finding, build);
            case ASSETLINKS_FINGERPRINT_MISSING, ASSETLINKS_APP_MISSING, CREDENTIALS_NOT_ASSOCIATED, AASA_APP_MISSING ->
                site(finding, check, variant);
            default -> Proposal.NONE;
        };
    }

    private Proposal client(Finding finding, BuildCheck check, Predicate<Client> fits) {
        List<Client> clients = check.project() == null ? List.of() : registry.clientsOf(check.project());
        List<String> right = clients.stream()
                .filter(client -> client.gone() == null && fits.test(client))
                .map(Client::id)
                .toList();
        if (right.size() != 1) {
            return Proposal.choose(right);
        }
        return new Proposal(
                new Literals(files)
                        .replace(finding.value(ValueKind.WRONG).orElse(""), right.get(0), finding.location()),
                right.get(0),
                List.of());
    }
    /** An app that names no client has no scheme that is the right one yet. */
    private Proposal scheme(Finding finding, Build build, SourceVariant variant) {
        String scheme = finding.value(ValueKind.URL_SCHEME).orElse("");
        return build instanceof IosBuild ios
                        && scheme.matches("[A-Za-z][A-Za-z0-9+.-]*")
                        && finding.value(ValueKind.IOS_CLIENT_ID).isEmpty()
                ? new Proposal(new SchemeEdits(files).of(ios, variant, scheme), scheme, List.of())
                : Proposal.NONE;
    }

    private Proposal librarySwitch(Finding finding, Build build) {
        for (Switch.Fault fault : AppLibraries.of(build.code().libraries()).faults()) {
            Remedy remedy = fault.of().remedy();
            if (remedy != null
                    && fault.place() != null
                    && finding.subject().endsWith(" " + fault.of().name())) {
                return Proposal.of(
                        new SwitchEdits(files).of(remedy, Path.of(fault.place().file())));
            }
        }
        return Proposal.NONE;
    }
    /** A site must not vouch for a key that is for development, retired or public. */
    private Proposal site(Finding finding, BuildCheck check, SourceVariant variant) {
        String folder = variant.choices().sites().get(host(finding));
        Set<Rule> unfit = Set.of(Rule.DEBUG_KEY, Rule.PUBLIC_TEST_KEY, Rule.KEY_RETIRED);
        if (folder == null
                || check.channel() == Channel.DEBUG
                || check.findings().stream().anyMatch(other -> unfit.contains(other.rule()) && other.blocks(false))) {
            return Proposal.NONE;
        }
        SiteEdits edits = new SiteEdits(files, Path.of(folder));
        return finding.value(ValueKind.SHA256)
                .map(edits::fingerprint)
                .or(() -> finding.value("Statement").map(edits::statement))
                .or(() -> finding.value("App ID")
                        .filter(id -> finding.rule() == Rule.AASA_APP_MISSING)
                        .map(edits::appId))
                .orElse(Proposal.NONE);
    }

    private static String host(Finding finding) {
        return finding.subject().split(" ", 2)[0];
    }

    /** Whether a finding is of a kind that has edits. */
    public static boolean covers(Finding finding) {
        return RULES.contains(finding.rule());
    }
}
