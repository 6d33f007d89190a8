package whorl.google.credentials.internal;

import com.google.auth.oauth2.GoogleCredentials;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import whorl.google.Permission;
import whorl.model.Unavailable;

/** Tokens from a credentials file, one for each permission. They stay in memory, and are renewed when refused. */
final class FileTokens extends GivenAccess {
    private final Function<Permission, GoogleCredentials> credentials;
    private final Map<Permission, String> tokens = new EnumMap<>(Permission.class);

    FileTokens(String name, @Nullable String quotaProject, Function<Permission, GoogleCredentials> credentials) {
        super(name, quotaProject);
        this.credentials = credentials;
    }

    @Override
    public synchronized String token(Permission needed) {
        return tokens.computeIfAbsent(needed, this::fetch);
    }

    @Override
    public synchronized String renew(String refused, Permission needed) {
        tokens.remove(needed, refused);
        return token(needed);
    }

    private String fetch(Permission needed) {
        GoogleCredentials source = credentials.apply(needed);
        try {
            String token = source.refreshAccessToken().getTokenValue();
            if (GivenToken.isToken(token)) {
                return token;
            }
        } catch (IOException | IllegalArgumentException | ArithmeticException mayQuoteTheReply) {
            // Reported below, without the library's words.
        }
        throw new Unavailable("the token endpoint's reply for " + label() + " holds no usable access token");
    }

    @Override
    public Unavailable rejected() {
        return new Unavailable("Google does not accept the tokens that it issues for " + label()
                + ". Check that the account is still enabled");
    }

    @Override
    public Unavailable lacking(Permission needed) {
        return new Unavailable(label() + " lacks permission to " + needed.purpose() + ". Make it anew with the scope "
                + needed.scope() + ", as with 'gcloud auth application-default login --scopes'");
    }
}
