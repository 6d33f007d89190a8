package whorl.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The release check of one build.
 *
 * @param project the project that holds the app
 * @param factsFrom the oldest source that the verdict rests on
 * @param notes what was not checked
 */
public record BuildCheck(
        String file,
        String kind,
        String packageName,
        @Nullable String label,
        String version,
        Channel channel,
        @Nullable String project,
        @Nullable Source factsFrom,
        List<Link> chain,
        List<Finding> findings,
        List<String> notes,
        Instant time) {
    /** One link of the chain that sign-in needs: build, certificate, registration, web client. */
    public record Link(Step step, State state, String detail) {}

    /** The links of the chain, in order. */
    public enum Step {
        BUILD,
        CERTIFICATE,
        REGISTRATION,
        WEB_CLIENT
    }

    /** UNCHECKED follows a broken link, or has nothing to check. */
    public enum State {
        OK,
        WARNING,
        BROKEN,
        UNCHECKED
    }

    public boolean passes() {
        return findings.stream().noneMatch(finding -> finding.blocks(false));
    }

    public Platform platform() {
        return kind.equals("ipa") ? Platform.IOS : Platform.ANDROID;
    }

    public String title() {
        return requireNonNullElse(label, packageName) + " " + version;
    }
}
