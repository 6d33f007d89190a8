package whorl.workspace;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import whorl.check.ReleaseCheck;
import whorl.links.LinkCheck;
import whorl.links.LinkScope;
import whorl.links.SiteFiles;
import whorl.links.SiteUse;
import whorl.links.android.Filters;
import whorl.links.site.FolderSites;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Progress;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.SourceVariant;
import whorl.model.Texts;

/** The link rules as part of a release check. They run when asked for, and for the sites whose folders the settings name. */
record LinksOfBuilds(CheckOperation.Request request, Registry registry, List<String> notes, List<Gap> gaps) {
    /**
     * Builds are checked together, as apps on one phone. Variants are checked one by one and get their own findings,
     * and those for development only if there are no others, since sites rarely list a debug key.
     */
    List<Finding> check(List<BuildCheck> checks) {
        boolean anyRelease = request.builds().stream().anyMatch(chosen -> chosen.channel() != Channel.DEBUG);
        LinkOperation.Setting asked = request.links();
        for (int i = 0; i < checks.size(); i++) {
            ChosenBuild chosen = request.builds().get(i);
            SourceVariant variant = chosen.build().variant();
            if (variant != null
                    && (asked != null || !variant.choices().sites().isEmpty())
                    && (chosen.channel() != Channel.DEBUG || (!anyRelease && asked != null))) {
                List<Finding> found =
                        variant.unknown(SourceVariant.Setting.APP_ID).isPresent()
                                ? List.of()
                                : ofVariant(chosen, variant.choices().sites(), checks);
                checks.set(
                        i,
                        checks.get(i)
                                .with(
                                        found.stream()
                                                .map(finding -> ReleaseCheck.ofLinks(finding, variant))
                                                .toList(),
                                        ReleaseCheck.linkGaps(variant)));
            }
        }
        List<ChosenBuild> built = request.builds().stream()
                .filter(chosen -> chosen.build().variant() == null)
                .toList();
        return built.isEmpty() || asked == null ? List.of() : run(built, asked, checks);
    }

    private List<Finding> ofVariant(ChosenBuild chosen, Map<String, String> folders, List<BuildCheck> checks) {
        LinkOperation.Setting asked = request.links();
        if (asked != null) {
            return run(
                    List.of(chosen),
                    new LinkOperation.Setting(asked.files().withFolders(folders), asked.api()),
                    checks);
        }
        List<String> others = Stream.of(SiteUse.values())
                .flatMap(use -> use.hostsOf(chosen.build(), Filters.NEWEST).stream())
                .map(Filters::fileHost)
                .filter(host -> !folders.containsKey(host))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            notes.add("The links of " + Texts.list(others)
                    + " were not checked, since [sites] names no folder for them. --links fetches their files.");
        }
        return run(
                        List.of(chosen),
                        new LinkOperation.Setting(new SiteFiles(new FolderSites(folders, null)), Filters.NEWEST),
                        checks)
                .stream()
                .filter(finding -> others.isEmpty()
                        || (finding.rule() != Rule.LINK_UNEXPECTED
                                && Stream.of(finding.subject().split("[ /]")).noneMatch(others::contains)))
                .toList();
    }

    private List<Finding> run(List<ChosenBuild> builds, LinkOperation.Setting links, List<BuildCheck> checks) {
        LinkCheck linked = LinkCheck.run(
                new LinkScope(List.of(), request.facts().shipped(builds, registry), List.of(), null, links.api()),
                registry,
                links.files(),
                Progress.NONE);
        notes.addAll(linked.notes());
        linked.gaps().forEach(gap -> notes.add(gap.missing()));
        gaps.addAll(linked.gaps());
        return linked.findingsBeside(checks);
    }
}
