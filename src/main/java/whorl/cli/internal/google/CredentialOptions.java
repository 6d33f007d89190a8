package whorl.cli.internal.google;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.google.Access;
import whorl.google.credentials.internal.GivenToken;
import whorl.workspace.internal.AccessOperation;

/** The options that stand in for a sign-in. */
final class CredentialOptions {
    @Option(
            names = "--credentials",
            paramLabel = "FILE",
            description = "A service account's key, or gcloud's authorized_user file. Without it, a token in"
                    + " WHORL_ACCESS_TOKEN is used, or else the sign-in.")
    private @Nullable Path file;

    @Option(
            names = "--quota-project",
            paramLabel = "ID",
            description = "The project whose quota the requests use. A person's token from gcloud needs one.")
    private String quotaProject = "";

    Access access(CommandContext context) {
        String token = context.environment().getOrDefault(GivenToken.VARIABLE, "");
        return AccessOperation.given(context.config(), file, token, quotaProject)
                .map(Access.class::cast)
                .orElseGet(() -> AccessOperation.signedIn(context.restoredSession(), quotaProject));
    }
}
