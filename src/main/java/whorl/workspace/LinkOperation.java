package whorl.workspace;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.check.ReleaseCheck;
import whorl.links.GeneratedFiles;
import whorl.links.LinkCheck;
import whorl.links.LinkScope;
import whorl.links.Phone;
import whorl.links.SiteFiles;
import whorl.links.order.AppOrder;
import whorl.links.order.OrderAnalysis;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Route;
import whorl.model.SourceVariant;
import whorl.report.Report;

/** The link check, and the questions about single links and app orders. */
public final class LinkOperation {
    /** Where the sites' files come from, and the Android version as an API level. */
    public record Setting(SiteFiles files, int api) {}

    /**
     * With no build, project or host, the whole registry is checked.
     *
     * @param platform the only platform to look at, if any
     */
    public record Request(
            List<ChosenBuild> builds,
            RunFacts facts,
            @Nullable String project,
            List<String> hosts,
            @Nullable Platform platform,
            Setting setting) {}

    /** What is wrong with an app order, and a better one if there is any. */
    public record OrderVerdict(List<Finding> findings, List<String> notes, Optional<AppOrder> better) {}

    private LinkOperation() {}

    /** The builds, and of a project's variants the first release of each app that its settings do not skip. */
    public static List<ChosenBuild> shipping(List<ChosenBuild> builds) {
        Set<String> apps = new HashSet<>();
        return builds.stream()
                .filter(chosen -> {
                    SourceVariant variant = chosen.build().variant();
                    return variant == null
                            || (!variant.development()
                                    && !variant.choices().skipped()
                                    && apps.add(chosen.build().platform() + " "
                                            + chosen.build().packageName()));
                })
                .toList();
    }

    /** What the source of the variants among them does not prove of their links. */
    public static List<Gap> gapsOf(List<ChosenBuild> builds) {
        return builds.stream()
                .flatMap(chosen -> Stream.ofNullable(chosen.build().variant()))
                .flatMap(variant -> ReleaseCheck.linkGaps(variant).stream())
                .distinct()
                .toList();
    }

    private static List<ChosenBuild> withKnownId(List<ChosenBuild> builds) {
        return builds.stream()
                .filter(chosen -> !chosen.build().packageName().equals(SourceVariant.UNKNOWN_ID))
                .toList();
    }

    /** A finding about a variant's app stands at its line, and proves nothing where that variant's values are only likely. */
    private static Finding graded(Finding finding, List<ChosenBuild> builds) {
        Finding result = finding;
        for (ChosenBuild chosen : builds) {
            SourceVariant variant = chosen.build().variant();
            if (variant != null && finding.subject().contains(chosen.build().packageName())) {
                result = ReleaseCheck.ofLinks(result, variant);
            }
        }
        return result;
    }

    public static CheckOperation.Result run(Request request, Progress progress) {
        RunFacts facts = request.facts();
        String project = request.project();
        Function<Registry, List<App>> apps = known -> project == null
                ? known.apps()
                : known.appsOf(known.requireProject(project).id());
        Registry registry = request.builds().isEmpty()
                ? facts.registryFor(apps)
                : facts.registryForBuilds(
                        request.builds().stream().map(ChosenBuild::build).toList());
        List<Project> byDefault =
                request.builds().isEmpty() && request.hosts().isEmpty() ? registry.projects() : List.of();
        List<Project> projects = project != null ? List.of(registry.requireProject(project)) : byDefault;
        SiteFiles files = request.setting().files();
        LinkCheck check = LinkCheck.run(
                new LinkScope(
                        projects,
                        facts.shipped(withKnownId(request.builds()), registry),
                        request.hosts(),
                        request.platform(),
                        request.setting().api()),
                registry,
                files,
                progress,
                project == null ? List.of() : projects);
        List<Gap> gaps = Stream.concat(check.gaps().stream(), gapsOf(request.builds()).stream())
                .toList();
        List<String> notes = Stream.of(
                        facts.notes(),
                        check.notes(),
                        gaps.stream().map(Gap::missing).toList())
                .flatMap(List::stream)
                .toList();
        return new CheckOperation.Result(
                Report.titled("Link check", facts.clock().instant())
                        .general(check.findings().stream()
                                .map(finding -> graded(finding, request.builds()))
                                .toList())
                        .notes(notes)
                        .build()
                        .withGaps(gaps)
                        .withFiles(Stream.concat(
                                        request.builds().stream()
                                                .map(chosen -> chosen.build().file()),
                                        facts.files().stream())
                                .toList()),
                files.offline());
    }

    /**
     * The site file that the facts and these builds imply. With {@code credentials}, its apps also get passkeys and
     * passwords.
     */
    public static String siteFile(
            Platform platform,
            String host,
            List<ChosenBuild> builds,
            RunFacts facts,
            boolean credentials,
            @Nullable Path existing) {
        Registry registry = facts.registryFor(Registry::apps);
        return GeneratedFiles.write(
                platform, host, registry, facts.shipped(withKnownId(builds), registry), credentials, existing);
    }

    /** Follows a URL on a phone that has these builds and, on iOS, the apps with these IDs. */
    public static Route open(
            String url,
            Platform platform,
            List<ChosenBuild> builds,
            List<String> appIds,
            RunFacts facts,
            Setting setting) {
        Registry registry =
                facts.registryForBuilds(builds.stream().map(ChosenBuild::build).toList());
        Route route = new Phone(platform, setting.api(), facts.shipped(withKnownId(builds), registry), appIds)
                .open(url, setting.files());
        setting.files().requireOnline();
        return route;
    }

    public static OrderVerdict judge(AppOrder order, Registry registry) {
        OrderAnalysis analysis = new OrderAnalysis(order);
        return new OrderVerdict(registry.judged(analysis.findings()), analysis.notes(), analysis.better());
    }
}
