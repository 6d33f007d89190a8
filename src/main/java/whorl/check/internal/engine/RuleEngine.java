package whorl.check.internal.engine;

import static java.util.Objects.requireNonNull;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.check.Counted;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.KnownSettings;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.BuildCheckBuilder;
import whorl.model.Client;
import whorl.model.Entry;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.Gap;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Rule;
import whorl.model.Source;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.Setting;

/** Runs the rules on one build. A rule whose needs are unknown gives no finding, and the gap is reported in its place. */
public final class RuleEngine {
    /** Each of these leaves a gap even where no rule has anything to say. */
    private static final Set<Setting> ALWAYS_NEEDED = EnumSet.of(
            Setting.VARIANTS,
            Setting.APP_ID,
            Setting.WEB_CLIENT,
            Setting.IOS_CLIENT,
            Setting.LIKELY_APP_ID,
            Setting.LIKELY_CONFIG_FILE,
            Setting.LIKELY_WEB_CLIENT,
            Setting.LIKELY_IOS_CLIENT,
            Setting.LIKELY_URL_SCHEMES);

    private final CheckContext context;
    private final KnownSettings settings;
    private final Set<Setting> needed = EnumSet.copyOf(ALWAYS_NEEDED);
    private final List<Finding> found = new ArrayList<>();

    public RuleEngine(CheckContext context) {
        this.context = context;
        settings = context.settings();
    }

    /** With the findings of rules that live in other packages. */
    public BuildCheck run(List<Finding> others) {
        others.forEach(this::take);
        List<Gap> ofRules = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (BuildRule rule : BuildRules.ALL) {
            rule.check(context).forEach(this::take);
            ofRules.addAll(rule.gaps(context));
            notes.addAll(rule.notes(context));
        }
        List<Finding> findings = context.registry().judged(found);
        List<Gap> gaps = new ArrayList<>(gaps(ofRules));
        // Accepting that evidence is missing lets a check pass, but proves nothing. To accept that Play signs with
        // one's own key, or that Firebase allows another project's client, is to state a fact.
        for (Finding finding : findings) {
            if (finding.unproven()
                    && finding.accepted() != null
                    && finding.rule() != Rule.PLAY_KEY_IS_SIGNER
                    && finding.rule() != Rule.FIREBASE_PROJECT_DIFFERS) {
                gaps.add(new Gap(finding.rule().step(), finding.message(), finding.fix()));
            }
        }
        SourceVariant variant = context.build().variant();
        if (variant != null) {
            notes.addAll(variant.notes());
        }
        Build build = context.build();
        return BuildCheckBuilder.builder()
                .file(build.file())
                .kind(build.kind())
                .packageName(build.packageName())
                .label(build.label())
                .version(build.version())
                .platform(build.platform())
                .framework(build.code().framework())
                .variant(variant == null ? null : new BuildCheck.Variant(variant.name(), variant.module()))
                .channel(context.channel())
                .time(context.now().truncatedTo(ChronoUnit.SECONDS))
                .project(context.project().map(Project::id).orElse(null))
                .factsFrom(oldestSource())
                .chain(new Chain(context, findings, gaps).links())
                .findings(findings)
                .gaps(List.copyOf(gaps))
                .notes(List.copyOf(notes))
                .clientIds(context.ids().describe())
                .build();
    }

    private void take(Finding finding) {
        List<Setting> lacking =
                finding.rule().needs().stream().filter(settings::lack).toList();
        if (!lacking.isEmpty()) {
            needed.addAll(lacking);
            return;
        }
        // A file and Google may tell of the same fault.
        if (context.online().areAsked()
                && found.stream()
                        .anyMatch(known -> known.rule() == finding.rule()
                                && known.subject().equals(finding.subject()))) {
            return;
        }
        Finding placed = finding.location() != null
                ? finding
                : finding.at(settings.placeOf(finding.rule().pointsAt()));
        found.add(
                settings.assumedFor(placed) && placed.blocks(false)
                        ? placed.asWarning().withUnproven(true)
                        : placed);
    }

    private List<Gap> gaps(List<Gap> ofRules) {
        if (settings.showNoSignIn()) {
            return List.of(new Gap(
                    BuildCheck.Step.WEB_CLIENT,
                    "No Google sign-in library or client ID was found in the code of "
                            + requireNonNull(context.build().variant()).module() + ".",
                    "If a service such as Supabase or Auth0 signs people in through a browser, its client is set in"
                            + " that service, where Whorl cannot look. If the app signs in by itself, check a build."));
        }
        if (settings.lack(Setting.SIGN_IN)) {
            needed.retainAll(List.of(Setting.LIKELY_APP_ID, Setting.LIKELY_CONFIG_FILE));
        }
        boolean needsConfig = settings.needConfig();
        List<Gap> gaps = new ArrayList<>(
                settings.lack(Setting.SIGN_IN) || (needsConfig && settings.lack(Setting.CONFIG_FILE))
                        ? List.of()
                        : ofRules);
        for (SourceVariant.Unknown unknown : settings.unknowns()) {
            if (unknown.setting() == Setting.OTHER_CONFIG_FILE && settings.restsOn(unknown)) {
                gaps.add(new Gap(
                        BuildCheck.Step.REGISTRATION,
                        unknown.message(),
                        "Download google-services.json again, and delete the copies that are out of date."));
            }
            Gap own = gapOfItsOwn(unknown);
            if (own != null) {
                gaps.add(own);
                continue;
            }
            // Gradle stops at a config file that it cannot read, whether or not sign-in needs it.
            boolean configCounts = needsConfig || context.build().platform() == Platform.ANDROID;
            if (unknown.setting() == Setting.CONFIG_FILE ? configCounts : needed.contains(unknown.setting())) {
                gaps.add(gap(unknown.setting(), unknown.message()));
            }
        }
        return gaps;
    }

    /** For a doubt that counts whether or not a rule needs the setting. */
    private static @Nullable Gap gapOfItsOwn(SourceVariant.Unknown unknown) {
        return switch (unknown.setting()) {
            case SIGN_IN ->
                new Gap(
                        BuildCheck.Step.BUILD,
                        unknown.message(),
                        "Add the library to that file, install it and check again.");
            case ID_TOKEN ->
                new Gap(
                        BuildCheck.Step.WEB_CLIENT,
                        unknown.message(),
                        "Pass the project's web client ID to requestIdToken, and check again.");
            case FIREBASE_START ->
                new Gap(BuildCheck.Step.BUILD, unknown.message(), "Start Firebase as its guide says, and check again.");
            case LIBRARY_USE ->
                new Gap(
                        BuildCheck.Step.BUILD,
                        unknown.message(),
                        "Correct that code, and check again. If it is meant, check a build.");
            case FIREBASE_PROJECT ->
                new Gap(
                        BuildCheck.Step.BUILD,
                        unknown.message(),
                        "Start Firebase with the options of the client's project. If the two projects are meant,"
                                + " check a build.");
            default -> null;
        };
    }

    public static Gap gap(Setting setting, String message) {
        BuildCheck.Step step =
                switch (setting) {
                    case WEB_CLIENT, LIKELY_WEB_CLIENT -> BuildCheck.Step.WEB_CLIENT;
                    case IOS_CLIENT, LIKELY_IOS_CLIENT -> BuildCheck.Step.REGISTRATION;
                    default -> BuildCheck.Step.BUILD;
                };
        String next = setting.isLikely()
                ? "Write the value out where it is used, or check a build of this variant, which holds the final one."
                : "Check a build of this variant, which holds the final value.";
        if (message.contains("--dart-define ")) {
            next = "Name the build's define file: add --env FILE, or set env = [\"FILE\"] for the variant in"
                    + " whorl.toml. Or check a build, which holds the final value.";
        }
        return new Gap(
                step,
                message,
                SourceVariant.Unknown.missingFileIn(message)
                        .map(file -> "Put " + file + " in place, as the build has it, and check again.")
                        .orElse(next));
    }

    /**
     * A verdict is as old as the oldest fact that it rests on. If several sources list a package and SHA-1, use the
     * newest.
     */
    private @Nullable Source oldestSource() {
        App app = context.app();
        if (app == null) {
            return null;
        }
        Comparator<Source> byDate = Comparator.comparing(Source::date);
        List<Source> sources = new ArrayList<>();
        for (Counted certificate : context.counted()) {
            context.evidence(certificate).stream()
                    .map(known -> known.evidence().source())
                    .max(byDate)
                    .ifPresent(sources::add);
        }
        for (FoundClientId found : context.webClient().taken()) {
            context.registry().entry(Client.ref(found.id())).map(Entry::source).ifPresent(sources::add);
        }
        return sources.stream().min(byDate).orElseGet(() -> context.registry().sourceOf(app));
    }
}
