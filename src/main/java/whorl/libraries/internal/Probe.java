package whorl.libraries.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;

/** A question about an app's set-up. It holds if the setting has the value, or with none given, if it is set. */
public final class Probe {
    /** Where the setting is. */
    public enum Kind {
        /** A path in Capacitor's config file. */
        CONFIG,
        /** Whether the code makes the call. */
        CALLED,
        /** A path into the call's arguments. */
        OPTION,
        /** A name in the app's own Kotlin, Java, Swift or Objective-C. */
        WORD,
        GRADLE_PROPERTY,
        MAVEN_ARTIFACT,
        /** An artifact that other dependencies may bring along, so its absence is never sure. */
        INDIRECT_ARTIFACT,
        POD,
        /** Whether the native project, once Capacitor has written its list of plugins, has the npm package in it. */
        SYNCED,
        /** Whether the package has at least the version. */
        VERSION,
        /** The start of the descriptor of a class that a DEX file defines. */
        CLASS,
        /** A text in a build's code. */
        MARK
    }

    /** What a reader saw. {@code holds} is null where the files leave it open. */
    public record Answer(@Nullable Boolean holds, @Nullable Location place) {}

    /** Answers for a build, or for a variant's source and one of its calls. */
    public interface Reader {
        /** Null for a kind that it cannot see. */
        @Nullable
        Answer ask(Probe probe);
    }

    private final Kind kind;
    private final String key;
    private final String value;
    private final @Nullable Call call;
    private final boolean negated;
    private final boolean proves;

    private Probe(Kind kind, String key, String value, @Nullable Call call, boolean negated, boolean proves) {
        this.kind = kind;
        this.key = key;
        this.value = value;
        this.call = call;
        this.negated = negated;
        this.proves = proves;
    }

    static Probe of(Kind kind, String key) {
        return new Probe(kind, key, "", null, false, true);
    }

    static Probe called(Call call) {
        return new Probe(Kind.CALLED, "", "", call, false, true);
    }

    static Probe option(Call call, String path) {
        return new Probe(Kind.OPTION, path, "", call, false, true);
    }

    Probe is(String wanted) {
        return new Probe(kind, key, wanted, call, negated, proves);
    }

    Probe not() {
        return new Probe(kind, key, value, call, !negated, proves);
    }

    /** For what the app may make up for in a way that is not read. */
    Probe atBestLikely() {
        return new Probe(kind, key, value, call, negated, false);
    }

    @Nullable
    Answer askOf(Reader reader) {
        Answer answer = reader.ask(this);
        if (answer == null || answer.holds() == null) {
            return answer;
        }
        boolean holds = answer.holds() != negated;
        return new Answer((holds && !proves) ? null : holds, answer.place());
    }

    /** The call that it holds the code never to make. */
    public Optional<Call> missingCall() {
        return kind == Kind.CALLED && negated ? Optional.ofNullable(call) : Optional.empty();
    }

    public Kind kind() {
        return kind;
    }

    public String key() {
        return key;
    }

    public String value() {
        return value;
    }

    public boolean isAbout(Call other) {
        return other.equals(call);
    }
}
