package whorl.source.gradle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.Trait.Flag;
import whorl.model.Location;
import whorl.source.script.Invocation;
import whorl.source.script.Receiver;
import whorl.source.script.Value;
import whorl.source.script.Write;

/** A project's plugins, and the blocks that wait for one of them. */
final class AppliedPlugins implements Value, Receiver {
    static final String APPLICATION = "com.android.application";
    private static final String LIBRARY = "com.android.library";
    private static final String BASE = "com.android.base";
    private static final Map<String, String> BY_CLASS =
            Map.of("AppPlugin", APPLICATION, "BasePlugin", BASE, "AndroidBasePlugin", BASE, "LibraryPlugin", LIBRARY);

    private record Waiting(String id, Invocation call, Runnable block) {}

    private final GradleProject project;
    private final Map<String, GradleProject.Plugin> applied = new LinkedHashMap<>();
    private final List<Waiting> waiting = new ArrayList<>();

    AppliedPlugins(GradleProject project) {
        this.project = project;
    }

    /** The ID of one of Android's plugin classes. */
    static Optional<String> idOf(String className) {
        return Optional.ofNullable(BY_CLASS.get(className));
    }

    Map<String, GradleProject.Plugin> applied() {
        return applied;
    }

    /** Follows the blocks that wait for a plugin. */
    void release(String id) {
        List<Waiting> ready = waiting.stream()
                .filter(each -> each.id().equals(id)
                        || (id.equals(APPLICATION) && each.id().equals(BASE)))
                .toList();
        waiting.removeAll(ready);
        ready.forEach(each -> each.block().run());
    }

    /** An android block shows that some plugin has applied Android's. */
    void androidIsUsed() {
        if (!applied.isEmpty() && !applied.containsKey(LIBRARY)) {
            release(APPLICATION);
        }
    }

    /** Unfollowed code may have applied the plugins that blocks still wait for. */
    void finish() {
        List.copyOf(waiting).stream()
                .filter(each -> !each.id().startsWith("com.android."))
                .forEach(each -> each.call().skip());
    }

    @Override
    public @Nullable Value get(String name, Location at) {
        return null;
    }

    @Override
    public boolean set(String name, Write write) {
        return false;
    }

    @Override
    public @Nullable Value call(Invocation call) {
        Optional<String> id = call.argument(0).asText();
        return switch (call.name().replaceFirst("<.*", "")) {
            case "apply" -> project.call(call);
            case "withId", "withPlugin" -> id.map(name -> with(name, call)).orElse(null);
            case "withType" ->
                id.or(() -> idOf(call.name().replaceAll(".*[<.]|>", "")))
                        .map(name -> with(name, call))
                        .orElse(null);
            case "hasPlugin" -> id.map(name -> has(name, call)).orElse(null);
            default -> null;
        };
    }

    private Value with(String id, Invocation call) {
        if (call.closure().isEmpty()) {
            return new Matching(this, id);
        }
        Value.Unknown condition = call.interpreter().condition();
        waiting.add(new Waiting(id, call, GradleProject.later(call, project, condition)));
        if (applied.containsKey(id.equals(BASE) ? APPLICATION : id)) {
            release(id);
        }
        return NULL;
    }

    private Value has(String id, Invocation call) {
        GradleProject.Plugin plugin = applied.get(id);
        if (plugin != null) {
            return Objects.<Value>requireNonNullElse(plugin.condition(), new Flag(true));
        }
        return id.equals(LIBRARY) && applied.containsKey(APPLICATION) ? new Flag(false) : call.unknown();
    }

    /** What withType returns. */
    private record Matching(AppliedPlugins plugins, String id) implements Value, Receiver {
        @Override
        public @Nullable Value get(String name, Location at) {
            return null;
        }

        @Override
        public boolean set(String name, Write write) {
            return false;
        }

        @Override
        public @Nullable Value call(Invocation call) {
            return call.name().matches("configureEach|all|whenPluginAdded") ? plugins.with(id, call) : null;
        }
    }
}
