package whorl.check;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import whorl.branding.BrandRules;
import whorl.check.internal.audit.ClientProjectMismatch;
import whorl.check.internal.audit.DuplicateRegistration;
import whorl.check.internal.audit.KeyNotRegistered;
import whorl.check.internal.audit.NoFingerprint;
import whorl.check.internal.audit.NoWebClient;
import whorl.check.internal.audit.ProjectRule;
import whorl.check.internal.audit.ScopesDiffer;
import whorl.check.internal.audit.SplitProject;
import whorl.check.internal.audit.WebClientValues;
import whorl.check.internal.audit.WebInstallPackage;
import whorl.check.internal.keys.ApiKeyRestricted;
import whorl.check.internal.keys.CertificateExpiring;
import whorl.check.internal.keys.KeyRetired;
import whorl.model.Finding;
import whorl.model.Project;
import whorl.model.Registry;

/** The registry's own rules. */
public final class Audit {
    private static final List<ProjectRule> RULES = List.of(
            new DuplicateRegistration(),
            new ClientProjectMismatch(),
            new WebClientValues(),
            new ApiKeyRestricted(),
            new KeyNotRegistered(),
            KeyRetired::atGoogle,
            new NoFingerprint(),
            new NoWebClient(),
            new ScopesDiffer(),
            new WebInstallPackage(),
            new SplitProject(),
            BrandRules::check);

    private Audit() {}

    /** A finding that concerns two of the projects is given once. */
    public static List<Finding> run(List<Project> projects, Registry registry, Instant now) {
        return registry.judged(projects.stream()
                .flatMap(project -> Stream.concat(
                        RULES.stream().flatMap(rule -> rule.check(project, registry).stream()),
                        CertificateExpiring.recorded(project, registry, now).stream()))
                .distinct()
                .toList());
    }

    /** As of now. */
    public static List<Finding> run(List<Project> projects, Registry registry) {
        return run(projects, registry, Instant.now());
    }
}
