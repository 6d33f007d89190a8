package whorl.source.gradle;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.Trait.Flag;
import whorl.model.Location;
import whorl.source.script.Invocation;
import whorl.source.script.Receiver;
import whorl.source.script.Value;
import whorl.source.script.Write;

/** A module's {@code android} and {@code androidComponents} blocks. */
final class AndroidExtension implements Value, Receiver {
    private final Section defaults;
    private final Container buildTypes = new Container(false);
    private final Container flavours = new Container(false);
    private final Container signingConfigs = new Container(false);
    private final Container sourceSets = new Container(true);
    private final List<Value> dimensions = new ArrayList<>();
    private final List<Invocation> filters = new ArrayList<>();
    private final List<Runnable> finalizers = new ArrayList<>();
    private Value namespace = NULL;

    AndroidExtension(Location script) {
        defaults = new Section("main", script, null);
        Section debug = buildTypes.element("debug", script, null);
        debug.set("debuggable", new Write(new Flag(true), script, null));
        debug.set(
                "signingConfig",
                new Write(signingConfigs.element("debug", script, null), script.atLine(Section.BY_DEFAULT), null));
        buildTypes.element("release", script, null);
    }

    /** Flutter's plugin makes this type from debug as it is at that moment. */
    void addProfile(Location at) {
        buildTypes.element("profile", at, null).initWith(buildTypes.element("debug", at, null), at, null);
    }

    /** Follows the blocks that have the last word. */
    void finish() {
        List.copyOf(finalizers).forEach(Runnable::run);
    }

    Section defaults() {
        return defaults;
    }

    Container buildTypes() {
        return buildTypes;
    }

    Container flavours() {
        return flavours;
    }

    Container sourceSets() {
        return sourceSets;
    }

    List<String> dimensions() {
        return dimensions.stream()
                .flatMap(dimension -> dimension.asText().stream())
                .toList();
    }

    Value namespace() {
        return namespace;
    }

    /** The calls of variantFilter and beforeVariants, which can switch variants off. */
    List<Invocation> filters() {
        return filters;
    }

    @Override
    public @Nullable Value get(String name, Location at) {
        return switch (name) {
            case "defaultConfig" -> defaults;
            case "buildTypes" -> buildTypes;
            case "productFlavors" -> flavours;
            case "signingConfigs" -> signingConfigs;
            case "sourceSets" -> sourceSets;
            case "flavorDimensions", "flavorDimensionList" -> new Items(dimensions);
            case "namespace" -> namespace instanceof Null ? null : namespace;
            default -> null;
        };
    }

    @Override
    public boolean set(String name, Write write) {
        if (name.equals("namespace")) {
            namespace = write.over(namespace);
        } else if (name.equals("flavorDimensions")) {
            List<Value> all = List.copyOf(write.value().asList());
            dimensions.clear();
            dimensions.addAll(all);
        }
        return name.equals("namespace") || name.equals("flavorDimensions");
    }

    @Override
    public @Nullable Value call(Invocation call) {
        switch (call.name()) {
            case "namespace" -> set("namespace", call.write(call.argument(0)));
            case "flavorDimensions" ->
                call.arguments().forEach(argument -> dimensions.addAll(List.copyOf(argument.asList())));
            case "finalizeDsl" ->
                finalizers.add(
                        GradleProject.later(call, this, call.interpreter().condition()));
            case "variantFilter", "beforeVariants" -> filters.add(call);
            default -> {
                Value part = get(call.name(), call.location());
                return part == null ? null : call.configure(part);
            }
        }
        return NULL;
    }
}
