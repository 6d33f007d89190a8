package whorl.check;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.model.AndroidBuild;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.Entry;
import whorl.model.Finding;
import whorl.model.IosBuild;
import whorl.model.Source;

/** Will Google sign-in work in this build once people install it? */
public final class ReleaseCheck {
    /** In the order of the chain, so that the first finding is the first thing to fix. */
    private static final List<BuildRule> RULES = List.of(
            new SignatureInvalid(),
            new Debuggable(),
            new DebugKey(),
            new PublicTestKey(),
            new CertificateExpiring(),
            new UploadKeyMismatch(),
            new PlayKeyUnknown(),
            new PackageNotRegistered(),
            new FingerprintNotRegistered(),
            new ApiKeyRestricted(),
            new IosClient(),
            new WebClient(),
            new BrandLabelDiffers());

    private ReleaseCheck() {}

    public static BuildCheck run(Release release) {
        List<Finding> found = new ArrayList<>();
        for (BuildRule rule : RULES) {
            found.addAll(rule.check(release));
        }
        List<Finding> findings = release.registry().judged(found);
        Build build = release.build();
        App app = release.app();
        return new BuildCheck(
                build.file(),
                build.kind(),
                build.packageName(),
                build.label(),
                build.version(),
                release.channel(),
                app == null ? null : app.project(),
                oldestSource(release),
                Chain.of(release, findings),
                findings,
                notes(release),
                release.now().truncatedTo(ChronoUnit.SECONDS));
    }

    /** A verdict is as old as the oldest fact it rests on. Of several witnesses to one pair, the newest counts. */
    private static @Nullable Source oldestSource(Release release) {
        App app = release.app();
        if (app == null) {
            return null;
        }
        Comparator<Source> byDate = Comparator.comparing(Source::date);
        List<Source> sources = new ArrayList<>();
        for (Counted certificate : release.counted()) {
            release.evidence(certificate).stream()
                    .map(known -> known.evidence().source())
                    .max(byDate)
                    .ifPresent(sources::add);
        }
        String webClient = release.build().google().webClientId();
        if (webClient != null) {
            release.registry().entry(Client.ref(webClient)).map(Entry::source).ifPresent(sources::add);
        }
        return sources.stream().min(byDate).orElseGet(() -> release.registry().sourceOf(app));
    }

    private static List<String> notes(Release release) {
        List<String> notes = new ArrayList<>();
        if (release.build() instanceof AndroidBuild build) {
            notes.addAll(build.signing().unverified());
            if (build.google().isEmpty()) {
                notes.add(
                        "The build has no default_web_client_id. A web client ID that is passed in code was not checked.");
            }
        }
        if (release.build() instanceof IosBuild) {
            notes.add("Apple's code signature was read, not verified.");
        }
        return List.copyOf(notes);
    }
}
