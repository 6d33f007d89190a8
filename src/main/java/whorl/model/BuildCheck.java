package whorl.model;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The release check of one build.
 *
 * @param project the project that holds the app
 * @param factsFrom the oldest source that the verdict rests on
 * @param notes what else a person should know of the check
 * @param gaps what could not be seen, apart from what the findings say
 * @param variant present where a project's source was checked; the file is then the project's folder
 * @param summary absent in a check that an earlier version stored
 * @param changes present where it was compared with the last release
 */
@RecordBuilder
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
        Instant time,
        Platform platform,
        Framework framework,
        List<ClientIdUse> clientIds,
        List<Gap> gaps,
        @Nullable Variant variant,
        @Nullable ReleaseSummary summary,
        @Nullable Changes changes) {
    /** What differs from an earlier release, a sentence each. */
    public record Changes(String since, List<String> items) {}
    /** A variant's name, and the app that it belongs to within its project. */
    public record Variant(String name, String module) {}
    /** @deprecated use {@link BuildCheckBuilder} */
    @Deprecated
    public BuildCheck(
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
        this(
                file,
                kind,
                packageName,
                label,
                version,
                channel,
                project,
                factsFrom,
                chain,
                findings,
                notes,
                time,
                kind.equals("ipa") ? Platform.IOS : Platform.ANDROID,
                Framework.NATIVE,
                List.of(),
                List.of(),
                null,
                null,
                null);
    }
    /** One link of the chain that sign-in needs: build, certificate, registration, web client. */
    public record Link(Step step, State state, String detail) {}

    /** The links of the chain, in order. */
    public enum Step {
        BUILD,
        CERTIFICATE,
        REGISTRATION,
        WEB_CLIENT
    }

    /** UNCHECKED lacks the evidence, follows a broken link, or has nothing to check. */
    public enum State {
        OK,
        WARNING,
        BROKEN,
        UNCHECKED
    }

    public boolean passes() {
        return findings.stream().noneMatch(finding -> finding.blocks(false));
    }

    public Outcome outcome() {
        return Outcome.of(findings).worse(gaps.isEmpty() ? Outcome.READY : Outcome.UNPROVEN);
    }

    public String title() {
        return requireNonNullElse(label, packageName) + " " + (variant == null ? version : variant.name());
    }

    /** The file, or for a variant its app and name. */
    public String name() {
        return variant == null ? file : variant.module() + " " + variant.name();
    }

    /** The same check with further findings and gaps. */
    public BuildCheck with(List<Finding> moreFindings, List<Gap> moreGaps) {
        return BuildCheckBuilder.builder(this)
                .findings(
                        Stream.concat(findings.stream(), moreFindings.stream()).toList())
                .gaps(Stream.concat(gaps.stream(), moreGaps.stream()).toList())
                .build();
    }

    public BuildCheck withSummary(ReleaseSummary kept, @Nullable Changes since) {
        return BuildCheckBuilder.builder(this).summary(kept).changes(since).build();
    }

    /** The same check under another name of its file. */
    public BuildCheck withFile(String name) {
        return BuildCheckBuilder.builder(this).file(name).build();
    }

    /** Whether the two came out the same, whenever they were made. */
    public boolean agreesWith(BuildCheck other) {
        return file.equals(other.file)
                && version.equals(other.version)
                && channel == other.channel
                && findings.equals(other.findings)
                && gaps.equals(other.gaps);
    }
}
