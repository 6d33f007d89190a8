package whorl.check;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.engine.RuleEngine;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.ClientIdUse;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Registry;
import whorl.model.SourceVariant;
import whorl.model.internal.online.Answers;

/** Will Google sign-in work in this build once people install it? */
public final class ReleaseCheck {
    private ReleaseCheck() {}

    public static BuildCheck run(Release release) {
        return run(release, List.of());
    }

    /** With the findings of rules that live in other packages. */
    public static BuildCheck run(Release release, List<Finding> others) {
        return run(release, others, Answers.OFFLINE);
    }

    /** With Google's answers as facts that are newer than any file. */
    public static BuildCheck run(Release release, List<Finding> others, Answers answers) {
        return new RuleEngine(new CheckContext(release, answers)).run(others);
    }

    /** What the link rules cannot see of a variant. */
    public static List<Gap> linkGaps(SourceVariant variant) {
        List<Gap> gaps = new ArrayList<>();
        variant.unknown(SourceVariant.Setting.APP_ID)
                .ifPresent(unknown -> gaps.add(RuleEngine.gap(
                        unknown.setting(),
                        "Links were not checked, since the app's ID is not known. " + unknown.message())));
        variant.unknowns().stream()
                .filter(unknown -> unknown.setting().likely() == SourceVariant.Setting.LIKELY_LINKS)
                .forEach(unknown -> gaps.add(RuleEngine.gap(unknown.setting(), unknown.message())));
        return List.copyOf(gaps);
    }

    /** A build's client IDs with their uses, as far as the build shows them by itself. */
    public static List<ClientIdUse> clientIds(Build build) {
        return new CheckContext(Release.of(build, Channel.DIRECT, Registry.EMPTY, Instant.EPOCH))
                .ids()
                .describe();
    }

    /** A link rule's finding in a variant: at its place, and no proof where the ID or the links are only likely. */
    public static Finding ofLinks(Finding finding, SourceVariant variant) {
        boolean assumed = Stream.of(
                        SourceVariant.Setting.LIKELY_APP_ID,
                        SourceVariant.Setting.LIKELY_LINKS,
                        SourceVariant.Setting.VARIANTS)
                .anyMatch(setting -> variant.unknown(setting).isPresent());
        Finding placed = finding.at(variant.placeOf(SourceVariant.Setting.LINKS));
        return assumed && placed.blocks(false) ? placed.asWarning().withUnproven(true) : placed;
    }
}
