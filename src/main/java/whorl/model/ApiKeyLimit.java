package whorl.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The restrictions of an API key that {@link ApiKey} does not hold. It is never empty, and goes with its key.
 *
 * @param bundleIds under an iOS restriction, the apps that may use the key; empty if they are not known
 * @param apiTargets the services that the key may call; empty if it may call any, or they are not known
 */
public record ApiKeyLimit(String id, String project, List<String> bundleIds, List<String> apiTargets) implements Fact {
    /** The fields that people edit together with the key's own. */
    public static final List<Field> LISTS = List.of(
            Field.text("bundleIds", ApiKeyLimit::cleanBundleId).many(),
            Field.text("apiTargets", ApiKeyLimit::cleanService).many());

    static final List<Field> FIELDS = Stream.concat(
                    Stream.of(
                            Field.text("id").needed(),
                            Field.text("project", Names::projectId).needed()),
                    LISTS.stream())
            .toList();

    static ApiKeyLimit from(Fields fields) {
        return new ApiKeyLimit(
                fields.text("id"), fields.text("project"), fields.list("bundleIds"), fields.list("apiTargets"));
    }

    /** The lists among these values, checked. Empty if there are none. */
    public static Optional<ApiKeyLimit> of(ApiKey key, Fields typed) {
        Fields fields = new Fields().set("id", key.id()).set("project", key.project());
        LISTS.forEach(field -> fields.setAll(field.name(), field.clean(typed.list(field.name()))));
        ApiKeyLimit limit = from(fields);
        if (!limit.bundleIds.isEmpty() && key.restriction() != ApiKey.Restriction.IOS) {
            throw new Field.Invalid("bundleIds", "bundle IDs need the restriction ios");
        }
        return limit.isEmpty() ? Optional.empty() : Optional.of(limit);
    }

    /** Looser than an app's ID, so that one odd entry at Google does not hide the rest. */
    private static String cleanBundleId(String text) {
        if (!text.matches("[\\w.*-]+")) {
            throw new InputException(Texts.quote(text) + " is not a bundle ID, such as com.example.app");
        }
        return text;
    }

    private static String cleanService(String text) {
        if (!text.matches("[\\w.*-]+") || !text.contains(".")) {
            throw new InputException(
                    Texts.quote(text) + " is not a service's name, such as identitytoolkit.googleapis.com");
        }
        return Texts.lower(text);
    }

    public static String ref(String id) {
        return "api-key-limit " + id;
    }

    private boolean isEmpty() {
        return bundleIds.isEmpty() && apiTargets.isEmpty();
    }

    public boolean lacksBundleId(String bundleId) {
        return lacks(bundleIds, bundleId);
    }

    public boolean lacksService(String service) {
        return lacks(apiTargets, service);
    }

    /** What Google makes of a wildcard is not documented, so a list with one is not known to lack anything. */
    private static boolean lacks(List<String> list, String wanted) {
        return !list.isEmpty() && list.stream().noneMatch(each -> each.contains("*") || each.equalsIgnoreCase(wanted));
    }

    @Override
    public void validate() {
        if (isEmpty()) {
            throw new Field.Invalid("apiTargets", "the limits of an API key need a bundle ID or an API target");
        }
    }

    @Override
    public Fields fields() {
        return new Fields()
                .set("id", id)
                .set("project", project)
                .setAll("bundleIds", bundleIds)
                .setAll("apiTargets", apiTargets);
    }

    @Override
    public FactKind kind() {
        return FactKind.API_KEY_LIMIT;
    }

    @Override
    public String ref() {
        return ref(id);
    }

    @Override
    public String owner() {
        return ApiKey.ref(id);
    }

    @Override
    public String title() {
        return "limits of API key " + id;
    }
}
