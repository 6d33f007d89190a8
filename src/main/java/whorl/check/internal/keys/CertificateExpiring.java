package whorl.check.internal.keys;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.Key;
import whorl.model.KeyNote;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;

public final class CertificateExpiring implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        return context.ownCertificates().stream()
                .filter(certificate -> isDue(certificate.expires(), context.now()))
                .filter(certificate -> context.registry()
                        .retirementOf(certificate.sha1(), certificate.sha256())
                        .isEmpty())
                .map(certificate -> finding(
                        context.packageName() + " " + certificate.sha1(),
                        certificate.subject(),
                        certificate.expires(),
                        context.now()))
                .toList();
    }

    /** The same for a project's recorded keys. */
    public static List<Finding> recorded(Project project, Registry registry, Instant now) {
        Map<String, Finding> findings = new LinkedHashMap<>();
        for (App app : registry.appsOf(project.id())) {
            for (Key key : app.platform() == Platform.ANDROID ? registry.keysOf(app.id()) : List.<Key>of()) {
                Instant expires = key.expires();
                if (expires != null
                        && isDue(expires, now)
                        && registry.retirementOf(key.sha1(), key.sha256()).isEmpty()) {
                    String subject = key.app() + " " + key.fingerprint();
                    String owner = registry.noteOn(key.sha1(), key.sha256())
                            .map(KeyNote::holder)
                            .map(name -> ", owned by " + name + ",")
                            .orElse("");
                    findings.putIfAbsent(
                            subject, finding(subject, key.fingerprint() + " of " + key.app() + owner, expires, now));
                }
            }
        }
        return List.copyOf(findings.values());
    }

    /** Whether it has expired, or will within a year. */
    public static boolean isDue(Instant expires, Instant now) {
        return expires.isBefore(now.atOffset(ZoneOffset.UTC).plusYears(1).toInstant());
    }

    private static Finding finding(String subject, String name, Instant expires, Instant now) {
        return new Finding(
                Rule.CERTIFICATE_EXPIRING,
                subject,
                "The certificate " + name + (expires.isBefore(now) ? " expired on " : " expires on ")
                        + LocalDate.ofInstant(expires, ZoneOffset.UTC) + ".",
                "Installed apps keep working, but Play and the build tools refuse an expired certificate.",
                "Make a key that lasts 25 years or more and register its SHA-1 first."
                        + " Then rotate to it with apksigner rotate, or request a key change"
                        + " in Play Console. For a debug key, delete debug.keystore and build again.");
    }
}
