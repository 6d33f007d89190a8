package whorl.model;

import java.util.List;

/**
 * A pair of package and SHA-1 that Google knows. Stored by itself, it is an entry of Firebase's SHA list; an Android
 * client implies one too.
 */
public record Registration(String project, String app, Fingerprint sha1) implements Fact {
    static final List<Field> FIELDS = List.of(
            Field.text("project", Names::projectId).needed(),
            Field.text("app", Names::packageName).needed(),
            Key.SHA1.needed());

    static Registration from(Fields fields) {
        return new Registration(fields.text("project"), fields.text("app"), Fingerprint.parse(fields.text("sha1")));
    }

    @Override
    public Fields fields() {
        return new Fields().set("project", project).set("app", app).set("sha1", sha1);
    }

    @Override
    public FactKind kind() {
        return FactKind.REGISTRATION;
    }

    @Override
    public String ref() {
        return "registration " + project + " " + app + " " + sha1.hex();
    }

    @Override
    public String owner() {
        return App.ref(project, Platform.ANDROID, app);
    }

    @Override
    public String title() {
        return "registration of " + sha1 + " for " + app;
    }
}
