package whorl.model;

import static whorl.model.Severity.ERROR;
import static whorl.model.Severity.WARNING;

/** Every rule. Its ID, the constant's name in lower case with hyphens, is a public interface. */
public enum Rule {
    SIGNATURE_INVALID(ERROR),
    PACKAGE_NOT_REGISTERED(ERROR),
    FINGERPRINT_NOT_REGISTERED(ERROR),
    PLAY_KEY_UNKNOWN(ERROR),
    UPLOAD_KEY_MISMATCH(ERROR),
    DEBUG_KEY(ERROR),
    DEBUGGABLE(ERROR),
    PUBLIC_TEST_KEY(ERROR),
    CERTIFICATE_EXPIRING(WARNING),
    WEB_CLIENT_WRONG_TYPE(ERROR),
    WEB_CLIENT_WRONG_PROJECT(ERROR),
    WEB_CLIENT_UNKNOWN(WARNING),
    WEB_CLIENT_MISSING(WARNING),
    API_KEY_RESTRICTED(ERROR),
    URL_SCHEME_MISSING(ERROR),
    IOS_CLIENT_MISMATCH(ERROR),
    DUPLICATE_REGISTRATION(ERROR),
    CLIENT_PROJECT_MISMATCH(ERROR),
    ORIGIN_INVALID(ERROR),
    REDIRECT_INVALID(ERROR),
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
    BRAND_LABEL_DIFFERS(WARNING);

    private final Severity severity;

    Rule(Severity severity) {
        this.severity = severity;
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
