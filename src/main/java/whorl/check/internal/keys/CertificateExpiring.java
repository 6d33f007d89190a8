package whorl.check.internal.keys;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Finding;
import whorl.model.Rule;

public final class CertificateExpiring implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        Instant inAYear = context.now().atOffset(ZoneOffset.UTC).plusYears(1).toInstant();
        return context.ownCertificates().stream()
                .filter(certificate -> certificate.expires().isBefore(inAYear))
                .map(certificate -> new Finding(
                        Rule.CERTIFICATE_EXPIRING,
                        context.packageName() + " " + certificate.sha1(),
                        "The certificate " + certificate.subject()
                                + (certificate.expires().isBefore(context.now()) ? " expired on " : " expires on ")
                                + LocalDate.ofInstant(certificate.expires(), ZoneOffset.UTC) + ".",
                        "Installed apps keep working, but Play and the build tools refuse an expired certificate.",
                        "Make a key that lasts 25 years or more and register its SHA-1 first."
                                + " Then rotate to it with apksigner rotate, or request a key change"
                                + " in Play Console. For a debug key, delete debug.keystore and build again."))
                .toList();
    }
}
