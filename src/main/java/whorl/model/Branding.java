package whorl.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A project's consent screen, which all its clients share. Values are kept as written, so that the rules can judge them.
 *
 * @param slot the room that the team's layout gives the sign-in button
 */
@RecordBuilder
public record Branding(
        String project,
        @Nullable String name,
        @Nullable String supportEmail,
        @Nullable String homePage,
        @Nullable String privacyPolicy,
        @Nullable String terms,
        List<String> domains,
        Audience audience,
        Publishing publishing,
        Verification verification,
        @Nullable Slot slot)
        implements Fact {
    /** Who may sign in. */
    public enum Audience {
        EXTERNAL,
        INTERNAL
    }

    /** While testing, only listed users may sign in. */
    public enum Publishing {
        TESTING,
        PRODUCTION
    }

    /** Until a brand is verified, Google withholds its name and logo. */
    public enum Verification {
        UNVERIFIED,
        PENDING,
        VERIFIED
    }

    static final List<Field> FIELDS = List.of(
            Field.text("project", Names::projectId).needed(),
            Field.text("name"),
            Field.text("supportEmail"),
            Field.text("homePage"),
            Field.text("privacyPolicy"),
            Field.text("terms"),
            Field.text("domains", Texts::lower).many(),
            Field.choice("audience", Audience.class),
            Field.choice("publishing", Publishing.class),
            Field.choice("verification", Verification.class),
            Field.text("slot", text -> Slot.parse(text).toString()));

    /** What a project starts with at Google. */
    public static Branding initial(Project project) {
        return BrandingBuilder.builder()
                .project(project.id())
                .name(project.name())
                .audience(Audience.EXTERNAL)
                .publishing(Publishing.TESTING)
                .verification(Verification.UNVERIFIED)
                .build();
    }

    static Branding from(Fields fields) {
        return BrandingBuilder.builder()
                .project(fields.text("project"))
                .name(fields.optional("name"))
                .supportEmail(fields.optional("supportEmail"))
                .homePage(fields.optional("homePage"))
                .privacyPolicy(fields.optional("privacyPolicy"))
                .terms(fields.optional("terms"))
                .domains(fields.list("domains"))
                .audience(Words.parse(Audience.class, fields.text("audience")))
                .publishing(Words.parse(Publishing.class, fields.text("publishing")))
                .verification(Words.parse(Verification.class, fields.text("verification")))
                .slot(fields.optional("slot", Slot::parse))
                .build();
    }

    public static String ref(String project) {
        return "branding " + project;
    }

    @Override
    public String ref() {
        return ref(project);
    }

    @Override
    public Fields fields() {
        return new Fields()
                .set("project", project)
                .set("name", name)
                .set("supportEmail", supportEmail)
                .set("homePage", homePage)
                .set("privacyPolicy", privacyPolicy)
                .set("terms", terms)
                .setAll("domains", domains)
                .set("audience", audience)
                .set("publishing", publishing)
                .set("verification", verification)
                .set("slot", slot);
    }

    @Override
    public FactKind kind() {
        return FactKind.BRANDING;
    }

    @Override
    public String owner() {
        return Project.ref(project);
    }

    @Override
    public String title() {
        return "branding of " + project;
    }
}
