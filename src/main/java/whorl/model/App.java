package whorl.model;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An Android package or iOS bundle ID in a project.
 *
 * @param hosts the hosts whose links it serves
 * @param handles patterns of the deep-link IDs that it can open, such as "track/*"
 * @param preferredOver apps that should yield to this one where both are installed
 * @param forwardsTo apps to which it passes the links that it cannot open
 * @param sha256 the SHA-256 fingerprints that Firebase lists for it, or the word "none"; empty where that is not known
 */
@RecordBuilder
public record App(
        String project,
        Platform platform,
        String id,
        @Nullable String name,
        @Nullable String teamId,
        List<String> scopes,
        List<String> hosts,
        List<String> handles,
        List<String> preferredOver,
        List<String> forwardsTo,
        List<String> sha256)
        implements Fact {
    private static final String NO_HASH = "none";

    /** @deprecated use {@link AppBuilder} */
    @Deprecated
    public App(
            String project,
            Platform platform,
            String id,
            @Nullable String name,
            @Nullable String teamId,
            List<String> scopes,
            List<String> hosts,
            List<String> handles,
            List<String> preferredOver,
            List<String> forwardsTo) {
        this(project, platform, id, name, teamId, scopes, hosts, handles, preferredOver, forwardsTo, List.of());
    }

    /** With Firebase's whole list of fingerprints. */
    public App withFirebaseHashes(List<Fingerprint> hashes) {
        List<String> listed = hashes.stream()
                .filter(hash -> !hash.isSha1())
                .map(Fingerprint::toString)
                .distinct()
                .sorted()
                .toList();
        return AppBuilder.builder(this)
                .sha256(listed.isEmpty() ? List.of(NO_HASH) : listed)
                .build();
    }

    static final List<Field> FIELDS = List.of(
            Field.text("project", Names::projectId).needed(),
            Field.choice("platform", Platform.class),
            Field.text("id").needed(),
            Field.text("name"),
            Field.text("teamId", Names::teamId),
            Field.text("scopes", Names::scope).many(),
            Field.text("hosts", Names::host).many(),
            Field.text("handles").many(),
            Field.text("preferredOver").many(),
            Field.text("forwardsTo").many(),
            Field.text(
                            "sha256",
                            text -> text.equalsIgnoreCase(NO_HASH)
                                    ? NO_HASH
                                    : Fingerprint.parseSha256(text).toString())
                    .many());

    public static App of(String project, Platform platform, String id) {
        return (App) FactKind.APP.parse(
                new Fields().set("project", project).set("platform", platform).set("id", id));
    }

    static App from(Fields fields) {
        return AppBuilder.builder()
                .project(fields.text("project"))
                .platform(Words.parse(Platform.class, fields.text("platform")))
                .id(fields.text("id"))
                .name(fields.optional("name"))
                .teamId(fields.optional("teamId"))
                .scopes(fields.list("scopes"))
                .hosts(fields.list("hosts"))
                .handles(fields.list("handles"))
                .preferredOver(fields.list("preferredOver"))
                .forwardsTo(fields.list("forwardsTo"))
                .sha256(fields.list("sha256"))
                .build();
    }

    public static String ref(String project, Platform platform, String id) {
        return "app " + project + " " + Words.of(platform) + " " + platform.canonical(id);
    }

    @Override
    public String ref() {
        return ref(project, platform, id);
    }

    @Override
    public Fields fields() {
        return new Fields()
                .set("project", project)
                .set("platform", platform)
                .set("id", id)
                .set("name", name)
                .set("teamId", teamId)
                .setAll("scopes", scopes)
                .setAll("hosts", hosts)
                .setAll("handles", handles)
                .setAll("preferredOver", preferredOver)
                .setAll("forwardsTo", forwardsTo)
                .setAll("sha256", sha256);
    }

    @Override
    public void validate() {
        Field.check("id", () -> Names.appId(platform, id));
        preferredOver.forEach(other -> Field.check("preferredOver", () -> Names.appId(platform, other)));
        forwardsTo.forEach(other -> Field.check("forwardsTo", () -> Names.appId(platform, other)));
        if (teamId != null && platform != Platform.IOS) {
            throw new Field.Invalid("teamId", "only an iOS app has a team ID");
        }
    }

    @Override
    public FactKind kind() {
        return FactKind.APP;
    }

    @Override
    public String owner() {
        return Project.ref(project);
    }

    @Override
    public String title() {
        return platform.title() + " app " + id;
    }

    public String displayName() {
        return requireNonNullElse(name, id);
    }
}
