package whorl.check.internal.clients;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Finding;
import whorl.model.Rule;

public final class CredentialProviderMissing implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        String provider = context.build().code().missingProvider();
        return provider == null
                ? List.of()
                : List.of(new Finding(
                                Rule.CREDENTIAL_PROVIDER_MISSING,
                                context.packageName(),
                                "The manifest names " + provider + " as Credential Manager's provider, and no DEX file"
                                        + " defines that class."
                                        + " Code shrinking has probably removed or renamed it.",
                                "On Android 13 and older, sign-in fails with"
                                        + " GetCredentialProviderConfigurationException: no provider"
                                        + " dependencies found.",
                                "Depend on androidx.credentials:credentials-play-services-auth,"
                                        + " add this rule to proguard-rules.pro, and rebuild.")
                        .withValue("Keep rule", "-keep class androidx.credentials.playservices.** { *; }"));
    }
}
