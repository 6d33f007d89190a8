package whorl.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the team's table of links.
 *
 * @param id the URL
 * @param app the app that it should open; absent if it should stay in the browser
 */
public record SavedLink(
        String project,
        Platform platform,
        String id,
        @Nullable String app) implements Fact {
    static final List<Field> FIELDS = List.of(
            Field.text("project", Names::projectId).needed(),
            Field.choice("platform", Platform.class),
            Field.text("id", SavedLink::url).needed(),
            Field.text("app"));

    private static String url(String text) {
        if (!text.matches("[A-Za-z][A-Za-z0-9+.-]*:\\S+")) {
            throw new InputException(Texts.quote(text)
                    + " is not a link, which has a scheme and no spaces, such as https://example.com/page");
        }
        return text;
    }

    static SavedLink from(Fields fields) {
        return new SavedLink(
                fields.text("project"),
                Words.parse(Platform.class, fields.text("platform")),
                fields.text("id"),
                fields.optional("app"));
    }

    @Override
    public String ref() {
        return "saved-link " + project + " " + Words.of(platform) + " " + id;
    }

    @Override
    public Fields fields() {
        return new Fields()
                .set("project", project)
                .set("platform", platform)
                .set("id", id)
                .set("app", app);
    }

    @Override
    public void validate() {
        if (app != null) {
            Field.check("app", () -> Names.appId(platform, app));
        }
    }

    @Override
    public FactKind kind() {
        return FactKind.SAVED_LINK;
    }

    @Override
    public String owner() {
        return Project.ref(project);
    }

    @Override
    public String title() {
        return platform.title() + " link " + id;
    }
}
