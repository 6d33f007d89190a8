package whorl.source.gradle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Texts;
import whorl.source.script.Invocation;
import whorl.source.script.Receiver;
import whorl.source.script.Value;
import whorl.source.script.Write;

/** The build types, flavours, signing configs or source sets of a module. */
final class Container implements Value, Receiver {
    private static final int MOST_ELEMENTS = 512;
    private static final Set<String> OTHER_BLOCKS = Set.of(
            "apply",
            "also",
            "let",
            "run",
            "with",
            "ext",
            "signingConfigs",
            "buildTypes",
            "productFlavors",
            "sourceSets",
            "defaultConfig",
            "variantFilter",
            "afterEvaluate",
            "android");

    private final Map<String, Section> elements = new LinkedHashMap<>();
    private final List<Invocation> forAll = new ArrayList<>();
    private final boolean anyName;
    private Value.@Nullable Unknown incomplete;

    /** With {@code anyName}, elements exist without being declared, as source sets do. */
    Container(boolean anyName) {
        this.anyName = anyName;
    }

    /** Whether a call has the form of {@code release { }}. */
    static boolean isElementBlock(Invocation call) {
        return call.closure().isPresent() && call.arguments().size() == 1 && !OTHER_BLOCKS.contains(call.name());
    }

    List<Section> elements() {
        return List.copyOf(elements.values());
    }

    Optional<Section> find(String name) {
        return Optional.ofNullable(elements.get(name));
    }

    /** Why there may be more elements. */
    Optional<Value.Unknown> incomplete() {
        return Optional.ofNullable(incomplete);
    }

    Section element(String name, Location at, Value.@Nullable Unknown condition) {
        Section found = elements.get(name);
        if (found == null) {
            if (elements.size() >= MOST_ELEMENTS) {
                throw new InputException(at + ": declares more than the limit of " + MOST_ELEMENTS
                        + " flavours, build types or signing configs");
            }
            Section made = new Section(name, at, condition);
            elements.put(name, made);
            List.copyOf(forAll).forEach(call -> call.configure(made));
            return made;
        }
        found.declaredAt(at);
        return found;
    }

    @Override
    public @Nullable Value get(String name, Location at) {
        if (anyName && name.equals("main")) {
            return element(name, at, null);
        }
        return name.equals("asMap") ? this : elements.get(name);
    }

    /** In Groovy, a name with no block makes an element too. */
    @Override
    public void declare(String name, Location at, Value.@Nullable Unknown condition) {
        element(name, at, condition);
    }

    @Override
    public void missed(Location at) {
        incomplete = Value.Unknown.code(at);
    }

    @Override
    public boolean set(String name, Write write) {
        return false;
    }

    @Override
    public @Nullable Value call(Invocation call) {
        switch (call.name()) {
            case "create", "register", "maybeCreate", "getByName", "named", "findByName", "getAt" -> {
                String name = call.argument(0).asText().orElse(null);
                if (name == null) {
                    incomplete = call.unknown();
                    return call.skip();
                }
                return call.name().equals("findByName") && !elements.containsKey(name)
                        ? call.unknown()
                        : call.configure(element(
                                name, call.location(), call.interpreter().condition()));
            }
            case "all", "configureEach", "whenObjectAdded", "each", "forEach" -> {
                elements().forEach(call::configure);
                if (!Texts.lower(call.name()).matches("(for)?each")) {
                    forAll.add(call);
                }
                return NULL;
            }
            default -> {
                return isElementBlock(call)
                        ? call.configure(element(
                                call.name(), call.location(), call.interpreter().condition()))
                        : null;
            }
        }
    }
}
