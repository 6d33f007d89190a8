package whorl.model;

import java.util.Base64;
import java.util.List;

/** A project's logo. It is a fact of its own so that the history does not copy it with every change of the branding. */
public record Logo(String project, Bytes image) implements Fact {
    /** Above Google's 1 MB, so that a logo which is too large can be stored and reported. */
    public static final int LARGEST = 4 << 20;

    static final List<Field> FIELDS = List.of(
            Field.text("project", Names::projectId).needed(),
            Field.text("image").needed().upTo(LARGEST / 3 * 4 + 4));

    static Logo from(Fields fields) {
        try {
            return new Logo(
                    fields.text("project"), new Bytes(Base64.getDecoder().decode(fields.text("image"))));
        } catch (IllegalArgumentException e) {
            throw new Field.Invalid("image", "the image is not Base64");
        }
    }

    public static String ref(String project) {
        return "logo " + project;
    }

    @Override
    public String ref() {
        return ref(project);
    }

    @Override
    public Fields fields() {
        return new Fields()
                .set("project", project)
                .set("image", Base64.getEncoder().encodeToString(image.toArray()));
    }

    @Override
    public void validate() {
        Field.check("image", () -> ImageHeader.require(image).format());
    }

    @Override
    public FactKind kind() {
        return FactKind.LOGO;
    }

    @Override
    public String owner() {
        return Project.ref(project);
    }

    @Override
    public String title() {
        return "logo of " + project;
    }
}
