package whorl.workspace.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.google.Access;
import whorl.google.Backoff;
import whorl.google.GoogleSettings;
import whorl.google.Permission;
import whorl.google.credentials.internal.CredentialsFile;
import whorl.google.credentials.internal.GivenAccess;
import whorl.google.credentials.internal.GivenToken;
import whorl.io.Config;
import whorl.model.InputException;
import whorl.model.Names;

/** Chooses what sync and register show to Google. Only what the person names is used; nothing is searched for. */
public final class AccessOperation {
    private AccessOperation() {}

    /** The file if one is named, or else the token. Empty when neither is given. */
    public static Optional<GivenAccess> given(Config config, @Nullable Path file, String token, String quotaProject) {
        String quota = quota(quotaProject);
        if (file != null) {
            return Optional.of(CredentialsFile.read(
                    file, quota, GoogleSettings.from(config).issuer(), Backoff.USUAL));
        }
        return token.isBlank() ? Optional.empty() : Optional.of(new GivenToken(token, quota));
    }

    /** Whorl's own sign-in, with its requests counted against a project if one is named. */
    public static Access signedIn(Access session, String quotaProject) {
        String quota = quota(quotaProject);
        return quota == null ? session : new WithQuota(session, quota);
    }

    private static @Nullable String quota(String typed) {
        try {
            return typed.isBlank() ? null : Names.projectId(typed.strip());
        } catch (InputException e) {
            throw e.at("the quota project");
        }
    }

    private record WithQuota(Access session, @Override String quotaProject) implements Access {
        @Override
        public String token(Permission needed) {
            return session.token(needed);
        }

        @Override
        public String renew(String refused, Permission needed) {
            return session.renew(refused, needed);
        }
    }
}
