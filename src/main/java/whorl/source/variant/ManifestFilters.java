package whorl.source.variant;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import whorl.artifact.android.Element;
import whorl.artifact.android.TextManifest;
import whorl.model.LinkFilter;
import whorl.model.Location;
import whorl.model.SourceVariant.Setting;
import whorl.source.files.XmlElement;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** Turns intent filters as they are written into what a build would hold, with placeholders and resources filled in. */
public record ManifestFilters(
        VariantBuilder variant,
        Function<String, @Nullable Value> placeholders,
        Function<String, @Nullable Value> strings) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]*+)}");

    /** The activities and aliases of all manifests, the strongest manifest first. */
    public List<LinkFilter> read(String packageName, int targetSdk, List<XmlElement> components) {
        Map<String, List<XmlElement>> byName = new LinkedHashMap<>();
        components.forEach(component -> byName.computeIfAbsent(
                        component.attribute("android:name").replaceAll(".*\\.", ""), name -> new ArrayList<>())
                .add(component));
        List<Element> merged =
                byName.values().stream().flatMap(same -> merge(same).stream()).toList();
        return TextManifest.filters(packageName, targetSdk, merged);
    }

    private Optional<Element> merge(List<XmlElement> declarations) {
        Map<String, String> attributes = new LinkedHashMap<>();
        List<Element> filters = new ArrayList<>();
        Set<Set<String>> removed = new HashSet<>();
        for (XmlElement each : declarations) {
            if (each.attribute("tools:node").equals("remove")) {
                break;
            }
            each.attributes()
                    .forEach((name, text) -> fill(text, each.location())
                            .asText()
                            .filter(filled -> !filled.startsWith("@"))
                            .ifPresent(filled -> attributes.putIfAbsent(name, filled)));
            List<XmlElement> own = each.children("intent-filter");
            own.stream()
                    .filter(filter -> !filter.attribute("tools:node").startsWith("remove")
                            && !removed.contains(identity(filter))
                            && filter.children("data").stream()
                                    .anyMatch(data -> !data.attributes().isEmpty()))
                    .forEach(filter -> filter(filter).ifPresent(filters::add));
            own.stream()
                    .filter(filter -> filter.attribute("tools:node").equals("remove"))
                    .forEach(filter -> removed.add(identity(filter)));
            if (each.attribute("tools:node").equals("replace")
                    || own.stream()
                            .anyMatch(filter -> filter.attribute("tools:node").equals("removeAll"))) {
                break;
            }
        }
        // A library's manifest, which is not in the folder, may be the one that exports it.
        attributes.putIfAbsent("android:exported", "true");
        return filters.isEmpty()
                ? Optional.empty()
                : Optional.of(TextManifest.element("activity", attributes, filters));
    }

    /** The merger takes two filters for one if they have the same children. */
    private static Set<String> identity(XmlElement filter) {
        return filter.children().stream()
                .map(child -> child.name() + new TreeMap<>(child.attributes()))
                .collect(Collectors.toSet());
    }

    /** A filter with an unknown value is left out, since without that value it would take other links. */
    private Optional<Element> filter(XmlElement filter) {
        if (filter.attribute("android:autoVerify").equals("true")) {
            variant.place(Setting.LINKS, filter.location());
        }
        return convert(filter);
    }

    private Optional<Element> convert(XmlElement element) {
        Map<String, String> attributes = new LinkedHashMap<>();
        boolean known = true;
        for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
            if (TextManifest.isRead(attribute.getKey())) {
                Optional<Value.Text> value = variant.take(
                        attribute.getKey().equals("android:scheme") ? Setting.URL_SCHEMES : Setting.LINKS,
                        attribute.getKey(),
                        element.location(),
                        fill(attribute.getValue(), element.location()));
                value.ifPresent(text -> attributes.put(attribute.getKey(), text.text()));
                known &= value.isPresent();
            }
        }
        List<Optional<Element>> children = element.children().stream()
                .filter(child -> !child.attribute("tools:node").equals("remove"))
                .map(this::convert)
                .toList();
        return known && children.stream().allMatch(Optional::isPresent)
                ? Optional.of(TextManifest.element(
                        element.name(),
                        attributes,
                        children.stream().map(Optional::orElseThrow).toList()))
                : Optional.empty();
    }

    /** The result is only likely if any of its parts is. */
    public Value fill(String text, Location at) {
        List<Value.Unknown> doubts = new ArrayList<>();
        StringBuilder filled = new StringBuilder();
        Matcher placeholder = PLACEHOLDER.matcher(text);
        while (placeholder.find()) {
            Value value = placeholders.apply(placeholder.group(1));
            value = value instanceof Value.Flag flag ? new Value.Text(String.valueOf(flag.set()), at) : value;
            if (value == null || !(value.likeliest() instanceof Value.Text known)) {
                return unknown(value, "the placeholder " + placeholder.group(1), at);
            }
            value.doubt().ifPresent(doubts::add);
            placeholder.appendReplacement(filled, Matcher.quoteReplacement(known.text()));
        }
        String result = placeholder.appendTail(filled).toString();
        Value value =
                result.startsWith("@") ? resource(result, at) : new Value.Text(result.replaceAll("\\\\(.)", "$1"), at);
        return doubts.isEmpty() ? value : Values.likely(value, doubts.get(0));
    }

    private Value resource(String reference, Location at) {
        Value value = reference.startsWith("@string/") ? strings.apply(reference.substring("@string/".length())) : null;
        return value != null && value.likeliest() instanceof Value.Text
                ? value
                : unknown(value, "the resource " + reference, at);
    }

    private static Value unknown(@Nullable Value value, String what, Location at) {
        return Optional.ofNullable(value)
                .flatMap(Value::doubt)
                .orElse(new Value.Unknown(what + ", which the project does not set in plain words", at));
    }

    /** An activity that takes the links of one scheme. */
    public static XmlElement schemeActivity(String name, String scheme, Location at) {
        return XmlElement.of(
                "activity",
                Map.of("android:name", name),
                at,
                List.of(XmlElement.of(
                        "intent-filter",
                        Map.of(),
                        at,
                        List.of(
                                XmlElement.of(
                                        "action", Map.of("android:name", "android.intent.action.VIEW"), at, List.of()),
                                XmlElement.of(
                                        "category",
                                        Map.of("android:name", "android.intent.category.DEFAULT"),
                                        at,
                                        List.of()),
                                XmlElement.of(
                                        "category",
                                        Map.of("android:name", "android.intent.category.BROWSABLE"),
                                        at,
                                        List.of()),
                                XmlElement.of("data", Map.of("android:scheme", scheme), at, List.of())))));
    }
}
