package whorl.source.gradle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.Trait.Flag;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Texts;
import whorl.source.script.Invocation;
import whorl.source.script.Receiver;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;
import whorl.source.script.Write;

/** One flavour of each dimension, and a build type. */
record GradleVariant(GradleModule module, List<Section> flavours, Section type) {
    static final int MOST_VARIANTS = 256;

    /** All that the module declares, also those that a filter switches off. */
    static List<GradleVariant> all(GradleModule module) {
        AndroidExtension android = module.android();
        Map<String, List<Section>> byDimension = new LinkedHashMap<>();
        android.dimensions().forEach(dimension -> byDimension.put(dimension, new ArrayList<>()));
        String first = android.dimensions().stream().findFirst().orElse("");
        android.flavours()
                .elements()
                .forEach(flavour -> byDimension
                        .computeIfAbsent(
                                flavour.value("dimension").asText().orElse(first), dimension -> new ArrayList<>())
                        .add(flavour));
        List<List<Section>> combinations = List.of(List.of());
        for (List<Section> dimension : byDimension.values()) {
            if (!dimension.isEmpty()) {
                combinations = combinations.stream()
                        .flatMap(before -> dimension.stream()
                                .map(flavour -> Stream.concat(before.stream(), Stream.of(flavour))
                                        .toList()))
                        .toList();
            }
            if (combinations.size() * android.buildTypes().elements().size() > MOST_VARIANTS) {
                throw new InputException(module.build().tree().shown(module.script())
                        + ": declares more than the limit of " + MOST_VARIANTS + " variants");
            }
        }
        return combinations.stream()
                .flatMap(flavours ->
                        android.buildTypes().elements().stream().map(type -> new GradleVariant(module, flavours, type)))
                .toList();
    }

    String name() {
        return camel(
                Stream.concat(flavourNames().stream(), Stream.of(type.name())).toList());
    }

    List<String> flavourNames() {
        return flavours.stream().map(Section::name).toList();
    }

    private static String camel(List<String> words) {
        return words.stream()
                .reduce((start, word) -> start + Texts.capital(word))
                .orElse("");
    }

    /** Debuggable, or one of the types that Android's and Flutter's templates make for measuring. */
    boolean isForDevelopment() {
        return type.value("debuggable").equals(new Value.Flag(true))
                || type.name().matches("(benchmark|nonMinified|profile)([A-Z0-9_].*)?")
                || (type.value("debuggable").doubt().isPresent() && type.name().startsWith("debug"))
                || (type.setting("debuggable").isEmpty() && type.name().startsWith("debug"));
    }

    /** The strongest first. */
    List<Section> sections() {
        return Stream.of(List.of(type), flavours, List.of(module.android().defaults()))
                .flatMap(List::stream)
                .toList();
    }

    /** Where a section only may set it, the weaker sections' value is an option too. */
    Optional<Section.Setting> setting(String key) {
        return sections().stream()
                .flatMap(section -> section.setting(key).stream())
                .filter(setting -> !(setting.value() instanceof Value.Null))
                .reduce((strong, weak) -> new Section.Setting(orElse(strong.value(), weak.value()), strong.location()));
    }

    private static Value orElse(Value strong, Value weak) {
        return Values.map(strong, option -> option instanceof Value.Null ? weak : option);
    }

    /** The value in the first table that has the key. An earlier table that may have more keys makes it likely. */
    static Value strongest(List<Table> tables, String key) {
        Value value = Value.NULL;
        for (int i = tables.size() - 1; i >= 0; i--) {
            Value own = tables.get(i).value(key);
            boolean onlyMay = !tables.get(i).has(key) && !(value instanceof Value.Null);
            value = onlyMay && own instanceof Value.Unknown doubt ? Values.likely(value, doubt) : orElse(own, value);
        }
        return value;
    }

    String flavourName() {
        return camel(flavourNames());
    }

    @Nullable
    Value field(Function<Section, Table> table, String name) {
        Value value = strongest(sections().stream().map(table).toList(), name);
        return value instanceof Value.Null ? null : value;
    }

    /** The strongest first. */
    List<String> sourceSets() {
        return Stream.of(List.of(name(), type.name(), camel(flavourNames())), flavourNames(), List.of("main"))
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Where the Google Services plugin looks for its file, in its order: the deepest folders first. */
    List<String> configFolders() {
        String build = type.name();
        String flavour = camel(flavourNames());
        List<String> folders = new ArrayList<>(List.of(
                "src/" + flavour + "/" + build,
                "src/" + build + "/" + flavour,
                "src/" + flavour,
                "src/" + build,
                "src/" + flavour + Texts.capital(build),
                "src/" + build));
        String nested = "src";
        for (String name : flavourNames()) {
            nested += "/" + name;
            folders.addAll(List.of(nested, nested + "/" + build, nested + Texts.capital(build)));
        }
        return Stream.concat(
                        folders.stream()
                                .distinct()
                                .sorted(Comparator.comparingLong(folder ->
                                        -folder.chars().filter(c -> c == '/').count())),
                        Stream.of(""))
                .toList();
    }

    /** Whether the module's filters leave the variant on. */
    Value isEnabled() {
        Location at = type.location();
        Function<String, Value> text = name -> new Value.Text(name, at);
        Value enabled = new Value.Flag(true);
        for (Invocation filter : module.android().filters()) {
            boolean old = filter.name().equals("variantFilter");
            Switch variant = new Switch();
            variant.facts.put("name", text.apply(name()));
            variant.facts.put("flavorName", text.apply(camel(flavourNames())));
            variant.facts.put("buildType", old ? type : text.apply(type.name()));
            variant.facts.put(
                    "flavors",
                    new Value.Items(flavourNames().stream()
                            .map(name -> Switch.named(text.apply(name)))
                            .toList()));
            filter.interpreter()
                    .maybe(filter.arguments().size() > 1 ? filter.unknown() : null, () -> filter.configure(variant));
            enabled = variant.enabled.equals(new Value.Flag(true)) ? enabled : variant.enabled;
        }
        return enabled;
    }

    /** The object that a filter is given. */
    private static final class Switch implements Value, Receiver {
        private final Table facts = new Table();
        private Value enabled = new Flag(true);

        static Value named(Value name) {
            Table table = new Table();
            table.put("name", name);
            return table;
        }

        @Override
        public @Nullable Value get(String name, Location at) {
            return facts.get(name, at);
        }

        @Override
        public boolean set(String name, Write write) {
            String key = Section.key(name);
            if (!key.matches("ignore|enabled?")) {
                return false;
            }
            enabled = new Write(
                            Values.truth(write.value())
                                    .<Value>map(on -> new Flag(on != key.equals("ignore")))
                                    .orElse(Unknown.code(write.location())),
                            write.location(),
                            write.condition())
                    .over(enabled);
            return true;
        }

        @Override
        public @Nullable Value call(Invocation call) {
            if (call.name().startsWith("get")) {
                return get(Section.key(call.name().substring(3)), call.location());
            }
            return set(call.name(), call.write(call.argument(0))) ? NULL : null;
        }
    }
}
