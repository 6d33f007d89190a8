package whorl.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A build that was released, with what a later one is compared with.
 *
 * @param fileHash the SHA-256 of its file, in lower-case hex
 * @param report its check, in the form in which past checks are stored
 */
@RecordBuilder
public record RecordedRelease(
        Platform platform,
        String app,
        Channel channel,
        String fileHash,
        @Nullable String version,
        Instant time,
        Outcome outcome,
        @Nullable String releasedBy,
        @Nullable String note,
        String report)
        implements Fact {
    private static final int LONGEST_REPORT = 200_000;

    static final List<Field> FIELDS = List.of(
            Field.choice("platform", Platform.class),
            Field.text("app").needed(),
            Field.choice("channel", Channel.class),
            Field.text(
                            "fileHash",
                            text -> Texts.lower(Fingerprint.parseSha256(text).hex()))
                    .needed(),
            Field.text("version"),
            Field.text("time", text -> Names.instant(text).toString()).needed(),
            Field.choice("outcome", Outcome.class),
            Field.text("releasedBy"),
            Field.text("note"),
            Field.text("report").needed().upTo(LONGEST_REPORT));

    static RecordedRelease from(Fields fields) {
        return RecordedReleaseBuilder.builder()
                .platform(Words.parse(Platform.class, fields.text("platform")))
                .app(fields.text("app"))
                .channel(Words.parse(Channel.class, fields.text("channel")))
                .fileHash(fields.text("fileHash"))
                .version(fields.optional("version"))
                .time(Names.instant(fields.text("time")))
                .outcome(Words.parse(Outcome.class, fields.text("outcome")))
                .releasedBy(fields.optional("releasedBy"))
                .note(fields.optional("note"))
                .report(fields.text("report"))
                .build();
    }

    @Override
    public Fields fields() {
        return new Fields()
                .set("platform", platform)
                .set("app", app)
                .set("channel", channel)
                .set("fileHash", fileHash)
                .set("version", version)
                .set("time", time)
                .set("outcome", outcome)
                .set("releasedBy", releasedBy)
                .set("note", note)
                .set("report", report);
    }

    @Override
    public FactKind kind() {
        return FactKind.RELEASE;
    }

    @Override
    public String ref() {
        return "release " + Words.of(platform) + " " + app + " " + Words.of(channel) + " " + fileHash;
    }

    /** None: what was released stays on record when its app is removed. */
    @Override
    public @Nullable String owner() {
        return null;
    }

    @Override
    public String project() {
        return "";
    }

    @Override
    public String title() {
        return "release " + (version == null ? "" : version + " ") + "of " + app;
    }
}
