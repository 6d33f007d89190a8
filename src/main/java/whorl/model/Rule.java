package whorl.model;

import static whorl.model.Severity.ERROR;
import static whorl.model.Severity.WARNING;
import static whorl.model.SourceVariant.Setting.APP_ID;
import static whorl.model.SourceVariant.Setting.CONFIG_FILE;
import static whorl.model.SourceVariant.Setting.IOS_CLIENT;
import static whorl.model.SourceVariant.Setting.NATIVE_SIGN_IN;
import static whorl.model.SourceVariant.Setting.SIGNING_KEY;
import static whorl.model.SourceVariant.Setting.SIGN_IN;
import static whorl.model.SourceVariant.Setting.URL_SCHEMES;
import static whorl.model.SourceVariant.Setting.WEB_CLIENT;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import whorl.model.BuildCheck.Step;

/** The descriptor of each rule. Its ID, the constant's name in lower case with hyphens, is a public interface. */
public enum Rule {
    SIGNATURE_INVALID(ERROR),
    PACKAGE_NOT_REGISTERED(ERROR, Step.REGISTRATION, APP_ID, List.of(SIGN_IN, APP_ID, CONFIG_FILE)),
    FINGERPRINT_NOT_REGISTERED(ERROR, Step.REGISTRATION, SIGNING_KEY, List.of(SIGN_IN, NATIVE_SIGN_IN)),
    PLAY_KEY_UNKNOWN(ERROR, Step.CERTIFICATE, SIGNING_KEY, List.of(SIGN_IN, NATIVE_SIGN_IN)),
    UPLOAD_KEY_MISMATCH(ERROR, Step.CERTIFICATE, SIGNING_KEY, List.of()),
    DEBUG_KEY(ERROR, Step.CERTIFICATE, SIGNING_KEY, List.of()),
    DEBUGGABLE(ERROR),
    PUBLIC_TEST_KEY(ERROR, Step.CERTIFICATE, SIGNING_KEY, List.of()),
    CERTIFICATE_EXPIRING(WARNING, Step.CERTIFICATE, SIGNING_KEY, List.of()),
    WEB_CLIENT_WRONG_TYPE(ERROR, Step.WEB_CLIENT, APP_ID, List.of(SIGN_IN)),
    WEB_CLIENT_WRONG_PROJECT(ERROR, Step.WEB_CLIENT, APP_ID, List.of(SIGN_IN)),
    WEB_CLIENT_UNKNOWN(WARNING, Step.WEB_CLIENT, APP_ID, List.of(SIGN_IN)),
    WEB_CLIENT_MISSING(WARNING, Step.WEB_CLIENT, CONFIG_FILE, List.of(SIGN_IN, APP_ID, CONFIG_FILE)),
    API_KEY_RESTRICTED(ERROR, Step.REGISTRATION, APP_ID, List.of(SIGN_IN)),
    URL_SCHEME_MISSING(ERROR, Step.BUILD, URL_SCHEMES, List.of(SIGN_IN, APP_ID, URL_SCHEMES)),
    IOS_CLIENT_MISMATCH(ERROR, Step.REGISTRATION, URL_SCHEMES, List.of(SIGN_IN, IOS_CLIENT)),
    DUPLICATE_REGISTRATION(ERROR),
    CLIENT_PROJECT_MISMATCH(ERROR),
    ORIGIN_INVALID(ERROR),
    REDIRECT_INVALID(ERROR, Step.WEB_CLIENT, APP_ID, List.of(SIGN_IN)),
    KEY_NOT_REGISTERED(WARNING),
    NO_WEB_CLIENT(WARNING),
    SCOPES_DIFFER(WARNING),
    WEB_INSTALL_PACKAGE(WARNING),
    SPLIT_PROJECT(WARNING),
    ASSETLINKS_UNREACHABLE(ERROR),
    ASSETLINKS_INVALID(ERROR),
    ASSETLINKS_APP_MISSING(ERROR),
    ASSETLINKS_FINGERPRINT_MISSING(ERROR),
    AASA_UNREACHABLE(ERROR),
    AASA_INVALID(ERROR),
    AASA_APP_MISSING(ERROR),
    FILTER_NOT_VERIFIABLE(ERROR),
    PATTERN_NEVER_MATCHES(WARNING),
    LINK_SHADOWED(WARNING),
    LINK_OVERLAP(WARNING),
    ORDER_WRONG_APP(ERROR),
    LINK_UNEXPECTED(ERROR),
    BRAND_NAME(ERROR),
    BRAND_LOGO(ERROR),
    BRAND_LINK(ERROR),
    BRAND_DOMAIN(ERROR),
    BRAND_EMAIL(ERROR),
    SCOPE_REVIEW(WARNING),
    TEXT_OVERFLOW(WARNING),
    BRAND_LABEL_DIFFERS(WARNING, Step.BUILD, APP_ID, List.of(SIGN_IN)),
    REDIRECT_SCHEME_MISSING(ERROR, Step.BUILD, URL_SCHEMES, List.of(SIGN_IN, APP_ID, URL_SCHEMES)),
    URL_SCHEME_INVALID(ERROR, Step.BUILD, URL_SCHEMES, List.of()),
    CREDENTIAL_PROVIDER_MISSING(ERROR, Step.BUILD, APP_ID, List.of(SIGN_IN)),
    GAMES_APP_ID(ERROR, Step.BUILD, APP_ID, List.of(SIGN_IN)),
    FIREBASE_PROJECT_DIFFERS(WARNING, Step.BUILD, CONFIG_FILE, List.of(SIGN_IN)),
    PLAY_KEY_IS_SIGNER(WARNING, Step.CERTIFICATE, SIGNING_KEY, List.of(SIGN_IN, NATIVE_SIGN_IN)),
    NO_FINGERPRINT(WARNING),
    CONFIG_FILE_MISMATCH(ERROR),
    CONFIG_FILE_MISSING(WARNING, Step.BUILD, APP_ID, List.of(SIGN_IN)),
    SIGNING_KEY_UNKNOWN(WARNING, Step.CERTIFICATE, SIGNING_KEY, List.of(NATIVE_SIGN_IN)),
    APP_GETS_NO_LINK(ERROR),
    HOST_NOT_CLAIMED(ERROR),
    MANIFEST_REJECTED(ERROR),
    CREDENTIALS_NOT_ASSOCIATED(ERROR),
    DYNAMIC_LINKS_ENDED(WARNING),
    UPDATE_REFUSED(ERROR),
    LINKS_LOST(WARNING),
    DEVICE_HOST_UNVERIFIED(WARNING),
    MSAL_HASH_MISMATCH(ERROR),
    SHA256_NOT_REGISTERED(WARNING, Step.REGISTRATION, APP_ID, List.of(SIGN_IN)),
    OAUTH_CLIENT_MISSING(ERROR, Step.REGISTRATION, APP_ID, List.of(SIGN_IN, NATIVE_SIGN_IN)),
    SIGN_IN_NOT_SET_UP(ERROR, Step.BUILD, APP_ID, List.of(SIGN_IN)),
    SERVER_CLIENT_UNUSED(WARNING, Step.WEB_CLIENT, APP_ID, List.of(SIGN_IN)),
    KEY_RETIRED(ERROR, Step.CERTIFICATE, SIGNING_KEY, List.of()),
    AUDIENCE_REFUSED(ERROR, Step.WEB_CLIENT, APP_ID, List.of(SIGN_IN)),
    CLIENT_NOT_LIVE(ERROR, Step.REGISTRATION, APP_ID, List.of(SIGN_IN)),
    REDIRECT_NOT_ACCEPTED(ERROR, Step.WEB_CLIENT, APP_ID, List.of(SIGN_IN)),
    FIREBASE_LACKS_FINGERPRINT(WARNING, Step.REGISTRATION, SIGNING_KEY, List.of(SIGN_IN, NATIVE_SIGN_IN)),
    GOOGLE_PROVIDER_OFF(WARNING, Step.REGISTRATION, CONFIG_FILE, List.of(SIGN_IN)),
    DEVELOPER_NOT_VERIFIED(WARNING, Step.CERTIFICATE, SIGNING_KEY, List.of()),
    BRAND_PAGE(WARNING);

    private final Severity severity;
    private final Step step;
    private final SourceVariant.Setting pointsAt;
    private final List<SourceVariant.Setting> needs;

    Rule(Severity severity) {
        this(severity, Step.BUILD, APP_ID, List.of());
    }

    Rule(Severity severity, Step step, SourceVariant.Setting pointsAt, List<SourceVariant.Setting> needs) {
        this.severity = severity;
        this.step = step;
        this.pointsAt = pointsAt;
        this.needs = needs;
    }

    /** The setting at whose line a finding in a project stands, unless the rule knows a better place. */
    public SourceVariant.Setting pointsAt() {
        return pointsAt;
    }

    /** The settings whose values its findings follow from. While one is only likely, they prove nothing. */
    public Set<SourceVariant.Setting> restsOn() {
        Set<SourceVariant.Setting> all = EnumSet.of(SourceVariant.Setting.VARIANTS);
        all.addAll(needs);
        all.addAll(
                switch (this) {
                    case WEB_CLIENT_WRONG_TYPE, WEB_CLIENT_UNKNOWN, SERVER_CLIENT_UNUSED -> List.of(WEB_CLIENT);
                    case WEB_CLIENT_WRONG_PROJECT, REDIRECT_INVALID, REDIRECT_SCHEME_MISSING, WEB_CLIENT_MISSING ->
                        List.of(APP_ID, WEB_CLIENT);
                    case IOS_CLIENT_MISMATCH, URL_SCHEME_MISSING -> List.of(APP_ID, CONFIG_FILE, IOS_CLIENT);
                    case AUDIENCE_REFUSED, CLIENT_NOT_LIVE -> List.of(WEB_CLIENT, IOS_CLIENT);
                    case CONFIG_FILE_MISMATCH, FIREBASE_PROJECT_DIFFERS -> List.of(APP_ID, CONFIG_FILE);
                    default -> step == Step.REGISTRATION ? List.of(APP_ID) : List.<SourceVariant.Setting>of();
                });
        return all;
    }

    /** What must be known of a variant before the rule can judge it. */
    public List<SourceVariant.Setting> needs() {
        return needs;
    }

    /** The link of the chain that a finding of this rule marks in a release check. */
    public Step step() {
        return step;
    }

    public Severity severity() {
        return severity;
    }

    public String id() {
        return Words.of(this);
    }

    public static Rule parse(String id) {
        return Words.find(Rule.class, id)
                .orElseThrow(() -> new InputException("no rule " + Texts.quote(id) + "; 'whorl explain' lists them"));
    }
}
