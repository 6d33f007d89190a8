package whorl.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.branding.Brand;
import whorl.branding.BrandRules;
import whorl.check.Audit;
import whorl.check.internal.online.OnlineAudit;
import whorl.links.SiteFiles;
import whorl.links.order.AppOrder;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.internal.online.Answers;
import whorl.report.Report;
import whorl.workspace.internal.Retirement;

/** The rules that need no build. */
public final class AuditOperation {
    /** With no project, all of them. */
    public record Request(RunFacts facts, @Nullable String project) {}

    private AuditOperation() {}

    public static Report run(Request request) {
        return run(request, null);
    }

    /** With the sites' files, it also looks for retired keys there. */
    public static Report run(Request request, @Nullable SiteFiles sites) {
        return run(request, sites, Answers.OFFLINE);
    }

    static Report run(Request request, @Nullable SiteFiles sites, Answers answers) {
        String only = request.project();
        Function<Registry, List<Project>> chosen =
                known -> only == null ? known.projects() : List.of(known.requireProject(only));
        Registry registry = request.facts()
                .registryFor(known -> chosen.apply(known).stream()
                        .flatMap(project -> known.appsOf(project.id()).stream())
                        .toList());
        List<Project> projects = chosen.apply(registry);
        List<String> notes = new ArrayList<>(request.facts().notes());
        projects.forEach(project -> unknownBranding(project, registry).ifPresent(notes::add));
        if (projects.isEmpty()) {
            notes.add("The registry is empty, so there was nothing to audit.");
        }
        List<Finding> findings = new ArrayList<>(
                Audit.run(projects, registry, request.facts().clock().instant()));
        findings.addAll(Retirement.stillOnSites(projects, registry, sites, notes::add));
        List<Gap> gaps = new ArrayList<>();
        if (answers.isOnline()) {
            OnlineAudit online = new OnlineAudit(projects, registry, answers);
            findings.addAll(online.findings().stream()
                    .filter(finding -> !isToldAlready(finding, findings))
                    .toList());
            gaps.addAll(online.gaps());
            notes.addAll(online.notes());
            // Reports show the gaps that belong to no build among their notes.
            gaps.forEach(gap -> notes.add(gap.missing() + " " + gap.next()));
        }
        return Report.titled("Audit", request.facts().clock().instant())
                .general(registry.judged(findings))
                .notes(notes)
                .gaps(gaps)
                .build()
                .withFiles(request.facts().files());
    }

    /** The recorded facts and Google may tell of the same fault. */
    private static boolean isToldAlready(Finding online, List<Finding> findings) {
        Rule same = online.rule() == Rule.REDIRECT_NOT_ACCEPTED ? Rule.REDIRECT_INVALID : online.rule();
        return findings.stream()
                .anyMatch(known -> known.rule() == same && known.subject().equals(online.subject()));
    }

    /** The findings of one project in a registry that is at hand. */
    public static List<Finding> of(Project project, Registry registry) {
        return Audit.run(List.of(project), registry);
    }

    /** Which values of a project's stored branding were never entered. */
    public static Optional<String> unknownBranding(Project project, Registry registry) {
        return registry.branding(project.id()).flatMap(BrandRules::unknown);
    }

    /** What is wrong with the app orders that were set for a project. No site is fetched. */
    public static List<Finding> ofOrders(Project project, Registry registry) {
        return Stream.of(Platform.values())
                .map(platform -> AppOrder.of(registry, project.id(), platform))
                .filter(order -> order.isSet(registry))
                .flatMap(order -> LinkOperation.judge(order, registry).findings().stream())
                .toList();
    }

    /** The brand rules alone, by the field that each finding is about, for a brand that need not be stored yet. */
    public static Map<String, List<Finding>> ofBrand(Brand brand) {
        return BrandRules.byField(brand);
    }

    /** The subjects that a rule has in the audit, the app orders and the past checks. */
    public static Set<String> subjectsOf(Rule rule, Workspace workspace) {
        Registry registry = workspace.registry();
        Stream<Finding> orders = registry.projects().stream().flatMap(project -> ofOrders(project, registry).stream());
        return Stream.of(
                        Audit.run(
                                registry.projects(), registry, workspace.clock().instant())
                                .stream(),
                        workspace.pastChecks().stream().flatMap(check -> check.findings().stream()),
                        orders)
                .flatMap(findings -> findings)
                .filter(finding -> finding.rule() == rule)
                .map(Finding::subject)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
