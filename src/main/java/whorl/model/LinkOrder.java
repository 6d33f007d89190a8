package whorl.model;

import java.util.List;

/** The order in which a project's apps on one platform are offered a link. */
public record LinkOrder(String project, Platform platform, List<String> apps) implements Fact {
    static final List<Field> FIELDS = List.of(
            Field.text("project", Names::projectId).needed(),
            Field.choice("platform", Platform.class),
            Field.text("apps").many());

    static LinkOrder from(Fields fields) {
        return new LinkOrder(
                fields.text("project"), Words.parse(Platform.class, fields.text("platform")), fields.list("apps"));
    }

    public static String ref(String project, Platform platform) {
        return "link-order " + project + " " + Words.of(platform);
    }

    @Override
    public String ref() {
        return ref(project, platform);
    }

    @Override
    public Fields fields() {
        return new Fields().set("project", project).set("platform", platform).setAll("apps", apps);
    }

    @Override
    public void validate() {
        apps.forEach(app -> Field.check("apps", () -> Names.appId(platform, app)));
    }

    @Override
    public FactKind kind() {
        return FactKind.LINK_ORDER;
    }

    @Override
    public String owner() {
        return Project.ref(project);
    }

    @Override
    public String title() {
        return platform.title() + " app order of " + project;
    }
}
