package whorl.links;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import whorl.links.android.Filters;
import whorl.links.apple.Association;
import whorl.links.apple.IosApp;
import whorl.links.assetlinks.AssetLinks;
import whorl.links.order.AppOrder;
import whorl.links.order.OrderAnalysis;
import whorl.links.overlap.AndroidOverlaps;
import whorl.links.overlap.AppleOverlaps;
import whorl.model.AndroidBuild;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.InputException;
import whorl.model.IosBuild;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.SourceVariant;
import whorl.model.Texts;

/**
 * The outcome of the link rules.
 *
 * @param notes what else a person should know
 * @param gaps what could not be checked, where no finding says so
 */
public record LinkCheck(List<Finding> findings, List<String> notes, List<Gap> gaps) {
    @Deprecated
    public LinkCheck(List<Finding> findings, List<String> notes) {
        this(findings, notes, List.of());
    }

    private static final int ANDROID_11 = 30;

    public static LinkCheck run(LinkScope scope, Registry registry, SiteFiles files, Progress progress) {
        return run(scope, registry, files, progress, scope.projects());
    }

    /** An order that nobody has set is judged only for the projects that were asked for by name. */
    public static LinkCheck run(
            LinkScope scope, Registry registry, SiteFiles files, Progress progress, List<Project> named) {
        List<Claim> claims = scope.claims(registry);
        Set<Site> claimed = claims.stream().map(Claim::site).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Site> sites = new LinkedHashSet<>(claimed);
        for (String host : scope.hosts()) {
            scope.platforms().forEach(platform -> sites.add(Site.of(platform, host)));
        }
        files.fetch(sites, progress);

        Set<Finding> findings = new LinkedHashSet<>();
        List<String> notes = new ArrayList<>();
        for (Shipped shipped : scope.builds()) {
            if (!Claim.of(shipped, scope.api()).isEmpty()) {
                shipped.gap().ifPresent(findings::add);
            }
            notes.addAll(notes(shipped, scope.api()));
        }
        for (AndroidBuild build : scope.androidBuilds()) {
            findings.addAll(Filters.rejections(build));
            findings.addAll(Filters.check(build, scope.api()));
            findings.addAll(AndroidOverlaps.deadPatterns(build));
        }
        findings.addAll(new ClaimedHosts(scope, registry, files).check(List.copyOf(findings)));
        List<Gap> gaps = new ArrayList<>();
        boolean online = !files.offline();
        if (!online) {
            gaps.add(new Gap(
                    BuildCheck.Step.BUILD,
                    "The sites' files and the saved links were not checked: " + files.whyOffline() + ".",
                    "Check this computer's connection, or read the files from a folder."));
        }
        for (Site site : online ? sites : Set.<Site>of()) {
            // A site need not serve both platforms, unless an app or the person says that it does.
            Site other = new Site(site.platform() == Platform.IOS ? Platform.ANDROID : Platform.IOS, site.host());
            boolean optional = !claimed.contains(site)
                    && sites.contains(other)
                    && !serves(site, files)
                    && (claimed.contains(other) || serves(other, files));
            check(
                            site,
                            files,
                            claims.stream()
                                    .filter(claim -> claim.site().equals(site))
                                    .map(Claim::app)
                                    .toList())
                    .forEach(finding -> findings.add(optional ? finding.asWarning() : finding));
        }
        if (online) {
            // A host that is claimed for links and as a Trusted Web Activity fails for one cause.
            Set<String> said = new HashSet<>();
            claims.stream()
                    .flatMap(claim -> claim.check(files).stream())
                    .filter(finding -> said.add(finding.rule() + finding.subject()))
                    .forEach(findings::add);
            SiteApprovals approvals = new SiteApprovals(scope.builds(), scope.api(), files);
            findings.addAll(noLinks(scope, claims, approvals, files));
            findings.addAll(AndroidOverlaps.check(scope.androidBuilds(), scope.api(), approvals));
        }
        boolean ordered = false;
        for (AppOrder order : scope.orders(registry)) {
            if (!order.isSet(registry)
                    && named.stream().noneMatch(project -> project.id().equals(order.project()))) {
                continue;
            }
            OrderAnalysis analysis = new OrderAnalysis(order);
            findings.addAll(analysis.findings());
            notes.addAll(analysis.notes());
            ordered |= order.apps().stream().anyMatch(app -> !app.handles().isEmpty());
        }
        if (online) {
            findings.addAll(new SavedLinks(scope, registry, files).check());
        }
        if (sites.isEmpty() && scope.builds().isEmpty() && !ordered && findings.isEmpty()) {
            gaps.add(new Gap(
                    BuildCheck.Step.BUILD,
                    "There was nothing to check: no app has link hosts or deep-link IDs, and no"
                            + " build or host was named.",
                    "Give a build, or add a link host to an app."));
        }
        return new LinkCheck(registry.judged(List.copyOf(findings)), List.copyOf(notes), List.copyOf(gaps));
    }

    /** For each app and host: does any link open the app? */
    private static List<Finding> noLinks(
            LinkScope scope, List<Claim> claims, SiteApprovals approvals, SiteFiles files) {
        List<Finding> findings = new ArrayList<>();
        for (AndroidBuild build : scope.androidBuilds()) {
            SiteUse.LINKS.hostsOf(build, scope.api()).stream()
                    .filter(host -> !SiteUse.isDynamicLinks(host)
                            && Filters.rejections(build).isEmpty())
                    .forEach(host -> AndroidOverlaps.noLink(build, host, scope.api(), approvals)
                            .ifPresent(findings::add));
        }
        claims.stream()
                .filter(claim -> claim.site().platform() == Platform.IOS && claim.use() == SiteUse.LINKS)
                .forEach(claim -> {
                    Association file = files.association(claim.site().host());
                    findings.addAll(analysed(
                            claim.site(),
                            () -> AppleOverlaps.noLink(
                                            file,
                                            claim.teamId() == null ? claim.app() : claim.teamId() + "." + claim.app())
                                    .stream()
                                    .toList()));
                });
        return findings;
    }

    /** Without what the release checks of the same builds already say. */
    public List<Finding> findingsBeside(List<BuildCheck> checks) {
        return findings.stream()
                .filter(finding -> checks.stream()
                        .noneMatch(check -> finding.subject().startsWith(check.packageName())
                                && check.findings().stream().anyMatch(said -> said.rule() == finding.rule())))
                .toList();
    }

    private static boolean serves(Site site, SiteFiles files) {
        return (site.platform() == Platform.IOS
                        ? files.association(site.host()).unreachable()
                        : files.assetLinks(site.host()).unreachable())
                == null;
    }

    /** Where no app claims the site, a file that serves no app is said so; else the claim's own finding says it. */
    private static List<Finding> check(Site site, SiteFiles files, List<String> apps) {
        boolean claimed = !apps.isEmpty();
        if (site.platform() == Platform.ANDROID) {
            AssetLinks file = files.assetLinks(site.host());
            return claimed || !file.statements().isEmpty() || !file.problems().isEmpty()
                    ? file.check()
                    : List.of(new Finding(
                            Rule.ASSETLINKS_APP_MISSING,
                            site.host(),
                            file.url() + " is an empty list.",
                            "Android verifies no app for this host, so links open in the browser.",
                            "Add a statement for each app; 'whorl links generate' writes them."));
        }
        Association file = files.association(site.host());
        List<Finding> findings = new ArrayList<>(file.checkFor(apps));
        findings.addAll(analysed(site, () -> AppleOverlaps.check(file)));
        if (!claimed) {
            // Teams switch an old app off in this way, so without a claim it is only a warning.
            file.appIds()
                    .forEach(app -> analysed(
                                    site,
                                    () -> AppleOverlaps.noLink(file, app).stream()
                                            .toList())
                            .forEach(finding -> findings.add(finding.asWarning())));
        }
        files.appleCache()
                .filter(cache -> file.complete())
                .flatMap(cache -> cache.compare(site.host(), file))
                .ifPresent(findings::add);
        return findings;
    }

    /** A valid file that is too intricate to analyse must not stop the other checks. */
    private static List<Finding> analysed(Site site, Supplier<List<Finding>> analysis) {
        try {
            return analysis.get();
        } catch (InputException e) {
            return List.of(new Finding(
                            Rule.LINK_OVERLAP,
                            site.host(),
                            "Overlaps and dead patterns were not checked in " + e.getMessage() + ".",
                            "Apps may take each other's links unnoticed.",
                            "Simplify the rules, or test the links that matter as saved links.")
                    .withUnproven(true));
        }
    }

    private static List<String> notes(Shipped shipped, int api) {
        List<String> hosts = Claim.of(shipped, api).stream()
                .filter(claim -> claim.use() == SiteUse.LINKS)
                .map(claim -> claim.site().host())
                .toList();
        SourceVariant variant = shipped.build().variant();
        String name = variant == null ? shipped.build().file() : variant.module();
        if (shipped.build() instanceof IosBuild build
                && !IosApp.of(build).developerOnly().isEmpty()) {
            return List.of(name + " claims " + Texts.list(IosApp.of(build).developerOnly())
                    + " only with ?mode=developer, which Apple provides for development"
                    + " builds. Add an entry without it.");
        }
        if (shipped.build() instanceof AndroidBuild build && build.sdk().min() <= ANDROID_11) {
            List<String> more = Filters.hostsToVerify(build, ANDROID_11).stream()
                    .map(Filters::fileHost)
                    .filter(host -> !hosts.contains(host))
                    .distinct()
                    .toList();
            if (api > ANDROID_11 && !more.isEmpty()) {
                return List.of(name + ": Android 6 to 11 also verify " + Texts.list(more)
                        + ", and one failed host there voids all. Check API level 30 too.");
            }
        }
        if (hosts.isEmpty()) {
            return List.of(name + " claims no host for verified links.");
        }
        // A variant's chain shows only sign-in, so nothing else would say that its links were looked at.
        return variant == null
                ? List.of()
                : List.of("The link rules ran for " + shipped.build().packageName() + " on "
                        + Texts.list(hosts.stream().distinct().toList()) + ".");
    }
}
