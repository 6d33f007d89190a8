package whorl.model;

import static whorl.model.Severity.ERROR;
import static whorl.model.Severity.WARNING;

/** Every rule. Its ID, the constant's name in lower case with hyphens, is a public interface. */
public enum Rule {
    SIGNATURE_INVALID(ERROR),
    PACKAGE_NOT_REGISTERED(ERROR),
    FINGERPRINT_NOT_REGISTERED(ERROR),
    DEBUG_KEY(ERROR),
    DEBUGGABLE(ERROR),
    PUBLIC_TEST_KEY(ERROR),
    CERTIFICATE_EXPIRING(WARNING),
    WEB_CLIENT_WRONG_TYPE(ERROR),
    WEB_CLIENT_WRONG_PROJECT(ERROR),
    WEB_CLIENT_UNKNOWN(WARNING),
    WEB_CLIENT_MISSING(WARNING);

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
}
