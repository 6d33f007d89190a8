package whorl.google.credentials.internal;

import org.jspecify.annotations.Nullable;
import whorl.google.Permission;
import whorl.model.InputException;
import whorl.model.Unavailable;

/** An access token that another program obtained. It cannot be renewed. */
public final class GivenToken extends GivenAccess {
    public static final String VARIABLE = "WHORL_ACCESS_TOKEN";
    private static final int LONGEST = 16_384;
    private static final String COMMAND = "'gcloud auth print-access-token'";

    private final String token;

    public GivenToken(String text, @Nullable String quotaProject) {
        super("the access token", quotaProject);
        token = text.strip().replaceFirst("^(?i)Bearer +", "");
        if (token.length() > LONGEST) {
            throw new InputException("the access token is longer than the limit of " + LONGEST + " characters");
        }
        if (!isToken(token)) {
            throw new InputException(
                    "that is not an access token. Give the one line that " + COMMAND + " prints, with no quotes");
        }
    }

    /** RFC 6750's syntax. Anything else would break the header, whose error message quotes it. */
    static boolean isToken(String text) {
        return text.matches("[A-Za-z0-9._~+/-]+=*");
    }

    @Override
    public String token(Permission needed) {
        return token;
    }

    @Override
    public String renew(String refused, Permission needed) {
        if (needed == Permission.READ_PLAY) {
            return token; // Play also answers 401 for missing rights, which the caller then reports
        }
        throw rejected();
    }

    @Override
    public Unavailable rejected() {
        return new Unavailable("Google does not accept the access token. Most expire after an hour;"
                + " get a new one, as with " + COMMAND);
    }

    @Override
    public Unavailable lacking(Permission needed) {
        return new Unavailable("the access token lacks permission to " + needed.purpose() + ". Get one with the scope "
                + needed.scope());
    }
}
