package whorl.check.internal.keys;

import java.util.List;
import java.util.Set;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Certificate;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.KnownKeys;
import whorl.model.Role;
import whorl.model.Rule;

public final class DebugKey implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        if (context.channel() == Channel.DEBUG) {
            return List.of();
        }
        if (signsRelease(context)) {
            return List.of(finding(context.packageName(), "The variant is signed with signingConfigs.debug."));
        }
        return context.ownCertificates().stream()
                .filter(certificate -> isDebug(context, certificate)
                        && KnownKeys.publicKey(certificate.sha1()).isEmpty())
                .map(certificate -> finding(
                        context.packageName() + " " + certificate.sha1(),
                        "The build is signed with a debug key (" + certificate.subject() + ")."))
                .toList();
    }

    /** Whether a variant that is meant to be published takes the debug signing config. */
    static boolean signsRelease(CheckContext context) {
        return context.channel() != Channel.DEBUG && context.settings().signsWithDebugKey();
    }

    private static Finding finding(String subject, String message) {
        return new Finding(
                Rule.DEBUG_KEY,
                subject,
                message,
                "Play refuses the upload. Each machine has its own debug key, so the next build"
                        + " from another one neither signs in nor installs over this one.",
                "Give the release build type a signingConfig with your release keystore, in place"
                        + " of signingConfigs.debug. If this build is meant for development, check it on the"
                        + " debug channel.");
    }

    private static boolean isDebug(CheckContext context, Certificate certificate) {
        return KnownKeys.isDebug(certificate.subject())
                || context.rolesOf(certificate.sha1(), certificate.sha256()).equals(Set.of(Role.DEBUG));
    }
}
