package whorl.artifact.android;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import whorl.model.InputException;
import whorl.model.LinkFilter;
import whorl.model.LinkFilter.Authority;
import whorl.model.LinkFilter.Condition;
import whorl.model.LinkFilter.Form;
import whorl.model.LinkFilter.Group;
import whorl.model.LinkFilter.Match;
import whorl.model.LinkFilter.Part;
import whorl.model.LinkFilterBuilder;

/** Reads the intent filters of one app from the manifests of its base, features and splits. */
public final class FilterReader {
    private static final int MOST_FILTERS = 10_000;
    private static final int MOST_VALUES = 200_000;
    private static final int MOST_CHARACTERS = 8_000_000;
    private static final int MOST_LEVELS = 16;
    private static final int EXPLICIT_EXPORT_SINCE = 31;

    private static final int NAME = 0x01010003;
    private static final int ENABLED = 0x0101000e;
    private static final int EXPORTED = 0x01010010;
    private static final int PRIORITY = 0x0101001c;
    private static final int MIME_TYPE = 0x01010026;
    private static final int SCHEME = 0x01010027;
    private static final int HOST = 0x01010028;
    private static final int PORT = 0x01010029;
    private static final int ORDER = 0x010101ea;
    private static final int AUTO_VERIFY = 0x010104ee;
    private static final int ALLOW = 0x0101068e;
    private static final Map<Form, Integer> PATH = forms(0x0101002a, 0x0101002b, 0x0101061e, 0x0101002c, 0x01010620);
    private static final Map<Form, Integer> SSP = forms(0x010103e3, 0x010103e4, 0x0101061f, 0x010103e5, 0x01010621);
    private static final Map<Form, Integer> QUERY = forms(0x0101068f, 0x01010690, 0x01010693, 0x01010691, 0x01010692);
    private static final Map<Form, Integer> FRAGMENT =
            forms(0x010102e3, 0x01010694, 0x01010697, 0x01010695, 0x01010696);

    private final AppManifest base;
    private final Resolver resolver;
    private int filters;
    private int values;
    private long characters;

    private FilterReader(AppManifest base, int api) {
        this.base = base;
        this.resolver = base.resolver().on(api);
    }

    /** The filters that have a scheme or autoVerify, in the order declared. The base comes first in the list. */
    public static List<LinkFilter> read(List<AppManifest> manifests) {
        return new FilterReader(manifests.get(0), Integer.MAX_VALUE).readAll(manifests);
    }

    /** The filters below each API level at which a resource that they use changes. */
    public static NavigableMap<Integer, List<LinkFilter>> readOlder(List<AppManifest> manifests) {
        FilterReader newest = new FilterReader(manifests.get(0), Integer.MAX_VALUE);
        newest.readAll(manifests);
        NavigableMap<Integer, List<LinkFilter>> older = new TreeMap<>();
        newest.resolver.levelsMet().stream()
                .limit(MOST_LEVELS)
                .forEach(level -> older.put(level, new FilterReader(manifests.get(0), level - 1).readAll(manifests)));
        return older;
    }

    /** The attributes that are read, by their names in a manifest's source. */
    static Map<String, Integer> attributeIds() {
        Map<String, Integer> ids = new HashMap<>(Map.of(
                "name",
                NAME,
                "enabled",
                ENABLED,
                "exported",
                EXPORTED,
                "priority",
                PRIORITY,
                "mimeType",
                MIME_TYPE,
                "scheme",
                SCHEME,
                "host",
                HOST,
                "port",
                PORT,
                "order",
                ORDER,
                "autoVerify",
                AUTO_VERIFY));
        ids.put("allow", ALLOW);
        Map<Form, String> endings = Map.of(
                Form.LITERAL,
                "",
                Form.PREFIX,
                "Prefix",
                Form.SUFFIX,
                "Suffix",
                Form.SIMPLE,
                "Pattern",
                Form.ADVANCED,
                "AdvancedPattern");
        Map.of("path", PATH, "ssp", SSP, "query", QUERY, "fragment", FRAGMENT)
                .forEach((part, forms) -> forms.forEach((form, id) -> ids.put(part + endings.get(form), id)));
        return ids;
    }

    private List<LinkFilter> readAll(List<AppManifest> manifests) {
        String packageName = base.packageName();
        boolean enabled = flag(base.application(), ENABLED, true);
        boolean exportedByDefault = base.sdk().target() < EXPLICIT_EXPORT_SINCE;
        // A bundle's base repeats the components of its features.
        Set<LinkFilter> found = new LinkedHashSet<>();
        for (AppManifest manifest : manifests) {
            for (Element component : manifest.application().children()) {
                if (!component.name().equals("activity") && !component.name().equals("activity-alias")) {
                    continue;
                }
                List<Element> declared = component.children("intent-filter").stream()
                        .filter(this::concernsLinks)
                        .toList();
                if (!declared.isEmpty()) {
                    String name = qualified(packageName, text(component, NAME).orElse(""));
                    boolean reachable =
                            enabled && flag(component, ENABLED, true) && flag(component, EXPORTED, exportedByDefault);
                    boolean blocksInstall =
                            !exportedByDefault && component.attribute(EXPORTED).isEmpty();
                    declared.forEach(filter -> found.add(filter(name, reachable, blocksInstall, filter)));
                }
            }
        }
        return List.copyOf(found);
    }

    private boolean concernsLinks(Element filter) {
        return flag(filter, AUTO_VERIFY, false)
                || filter.children("data").stream()
                        .anyMatch(data -> data.attribute(SCHEME).isPresent());
    }

    private LinkFilter filter(String component, boolean reachable, boolean blocksInstall, Element filter) {
        if (++filters > MOST_FILTERS) {
            throw pastLimit(MOST_FILTERS + " intent filters for links");
        }
        List<Element> data = filter.children("data");
        return LinkFilterBuilder.builder()
                .component(counted(component))
                .reachable(reachable)
                .autoVerify(flag(filter, AUTO_VERIFY, false))
                .priority(filter.attribute(PRIORITY).flatMap(resolver::number).orElse(0))
                .order(filter.attribute(ORDER).flatMap(resolver::number).orElse(0))
                .actions(texts(filter.children("action"), NAME))
                .categories(texts(filter.children("category"), NAME))
                .schemes(texts(data, SCHEME))
                .authorities(data.stream()
                        .flatMap(one -> authority(one).stream())
                        .distinct()
                        .toList())
                .paths(matches(data, PATH))
                .ssps(matches(data, SSP))
                .groups(filter.children("uri-relative-filter-group").stream()
                        .map(this::group)
                        .filter(group -> !group.conditions().isEmpty())
                        .toList())
                .typed(!texts(data, MIME_TYPE).isEmpty())
                .blocksInstall(blocksInstall)
                .build();
    }

    /** A port that is no number becomes 0, on which no site listens; a negative one means any. */
    private Optional<Authority> authority(Element data) {
        Optional<Integer> port = data.attribute(PORT)
                .map(value -> resolver.number(value).orElse(0))
                .filter(number -> number >= 0);
        return text(data, HOST).map(host -> new Authority(host, port.orElse(null)));
    }

    private Group group(Element group) {
        List<Element> data = group.children("data");
        List<Condition> conditions = new ArrayList<>();
        matches(data, PATH).forEach(match -> conditions.add(new Condition(Part.PATH, match)));
        matches(data, QUERY).forEach(match -> conditions.add(new Condition(Part.QUERY, match)));
        matches(data, FRAGMENT).forEach(match -> conditions.add(new Condition(Part.FRAGMENT, match)));
        return new Group(flag(group, ALLOW, true), List.copyOf(conditions));
    }

    private List<Match> matches(List<Element> data, Map<Form, Integer> attributes) {
        Set<Match> matches = new LinkedHashSet<>();
        for (Element one : data) {
            attributes.forEach((form, id) -> text(one, id).ifPresent(text -> matches.add(new Match(form, text))));
        }
        return List.copyOf(matches);
    }

    private List<String> texts(List<Element> elements, int id) {
        return elements.stream()
                .flatMap(element -> text(element, id).stream())
                .distinct()
                .toList();
    }

    /** A reference that leads nowhere stays as its ID: to drop it would open the filter to every host or path. */
    private Optional<String> text(Element element, int id) {
        return element.attribute(id)
                .flatMap(value -> resolver.text(value).or(() -> unresolved(value)))
                .map(this::counted);
    }

    private static Optional<String> unresolved(Value value) {
        return value instanceof Value.Reference reference && reference.id() != 0
                ? Optional.of("@0x" + Integer.toHexString(reference.id()))
                : Optional.empty();
    }

    private boolean flag(Element element, int id, boolean otherwise) {
        return element.attribute(id).flatMap(resolver::flag).orElse(otherwise);
    }

    private String counted(String text) {
        characters += text.length();
        if (++values > MOST_VALUES) {
            throw pastLimit(MOST_VALUES + " hosts, patterns and other values in intent filters");
        }
        if (characters > MOST_CHARACTERS) {
            throw pastLimit(MOST_CHARACTERS + " characters in intent filters");
        }
        return text;
    }

    private static InputException pastLimit(String limit) {
        return new InputException("AndroidManifest.xml has more than the limit of " + limit);
    }

    private static String qualified(String packageName, String name) {
        if (name.startsWith(".")) {
            return packageName + name;
        }
        return name.contains(".") ? name : packageName + "." + name;
    }

    private static Map<Form, Integer> forms(int literal, int prefix, int suffix, int simple, int advanced) {
        return new EnumMap<>(Map.of(
                Form.LITERAL,
                literal,
                Form.PREFIX,
                prefix,
                Form.SUFFIX,
                suffix,
                Form.SIMPLE,
                simple,
                Form.ADVANCED,
                advanced));
    }
}
