package whorl.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Firebase API key. It is no secret: every build carries it.
 *
 * @param allowed under an Android restriction, the pairs that may use it, each as {@code PACKAGE=SHA1}
 */
public record ApiKey(String id, String project, @Nullable String name, Restriction restriction, List<String> allowed)
        implements Fact {
    /** Which kind of client may use a key. */
    public enum Restriction {
        UNKNOWN,
        NONE,
        ANDROID,
        IOS,
        OTHER
    }

    static final List<Field> FIELDS = List.of(
            Field.text("id").needed(),
            Field.text("project", Names::projectId).needed(),
            Field.text("name"),
            Field.choice("restriction", Restriction.class).optional(),
            Field.text("allowed", ApiKey::cleanPair).many());

    static ApiKey from(Fields fields) {
        Restriction implied = fields.list("allowed").isEmpty() ? Restriction.UNKNOWN : Restriction.ANDROID;
        if (implied == Restriction.UNKNOWN && !fields.list("bundleIds").isEmpty()) {
            implied = Restriction.IOS;
        }
        Restriction stated = requireNonNullElse(
                fields.optional("restriction", word -> Words.parse(Restriction.class, word)), implied);
        return new ApiKey(
                fields.text("id"),
                fields.text("project"),
                fields.optional("name"),
                stated,
                stated == Restriction.ANDROID ? fields.list("allowed") : List.of());
    }

    private static String cleanPair(String text) {
        String[] parts = text.split("[=;,\\s]+", 2);
        if (parts.length < 2) {
            throw new InputException(Texts.quote(text) + " is not a pair; write the package name, =, and the SHA-1");
        }
        return pair(Names.packageName(parts[0]), Fingerprint.parseSha1(parts[1]));
    }

    public static String pair(String packageName, Fingerprint sha1) {
        return packageName + "=" + sha1;
    }

    public static String ref(String id) {
        return "api-key " + id;
    }

    /** Whether its restriction is known to shut this Android app out. */
    public boolean blocks(String packageName, Fingerprint sha1) {
        return switch (restriction) {
            case UNKNOWN, NONE -> false;
            case ANDROID -> !allowed.contains(pair(packageName, sha1));
            case IOS, OTHER -> true;
        };
    }

    /** The packages in its list of pairs. */
    public List<String> packages() {
        return allowed.stream().map(pair -> pair.split("=", 2)[0]).distinct().toList();
    }

    @Override
    public Fields fields() {
        return new Fields()
                .set("id", id)
                .set("project", project)
                .set("name", name)
                .set("restriction", restriction == Restriction.UNKNOWN ? null : restriction)
                .setAll("allowed", allowed);
    }

    @Override
    public FactKind kind() {
        return FactKind.API_KEY;
    }

    @Override
    public String ref() {
        return ref(id);
    }

    @Override
    public String owner() {
        return Project.ref(project);
    }

    @Override
    public String title() {
        return "API key " + id;
    }
}
