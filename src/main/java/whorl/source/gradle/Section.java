package whorl.source.gradle;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;
import whorl.source.script.Invocation;
import whorl.source.script.Receiver;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;
import whorl.source.script.Write;

/** A block of the android extension, such as defaultConfig, a build type, a signing config or a source set. */
final class Section implements Value, Receiver {
    private static final Set<String> KEYS = Set.of(
            "applicationId",
            "applicationIdSuffix",
            "signingConfig",
            "debuggable",
            "minifyEnabled",
            "shrinkResources",
            "dimension",
            "versionName",
            "minSdk",
            "targetSdk",
            "storeFile",
            "storePassword",
            "keyAlias",
            "srcFile",
            "srcDirs");
    private static final Set<String> PARTS = Set.of("manifest", "res");

    /** The line of a setting that Android's plugin makes by itself. */
    static final int BY_DEFAULT = 0;

    /** A value, and the line that sets it. */
    record Setting(Value value, Location location) {}

    private final String name;
    private Location location;
    private final Value.@Nullable Unknown condition;
    private final Map<String, Setting> settings = new HashMap<>();
    private final Map<String, Section> parts = new HashMap<>();
    private Table placeholders = new Table();
    private Table strings = new Table();
    private Table buildConfig = new Table();

    Section(String name, Location location, Value.@Nullable Unknown condition) {
        this.name = name;
        this.location = location;
        this.condition = condition;
    }

    String name() {
        return name;
    }

    Location location() {
        return location;
    }

    /** Points at the script's own block, for one that exists without it. */
    void declaredAt(Location at) {
        location = location.line() == 1 ? at : location;
    }

    /** Why it may not exist. */
    Optional<Value.Unknown> condition() {
        return Optional.ofNullable(condition);
    }

    Optional<Setting> setting(String key) {
        return Optional.ofNullable(settings.get(key));
    }

    Value value(String key) {
        return setting(key).map(Setting::value).orElse(NULL);
    }

    Section part(String key) {
        return parts.computeIfAbsent(key, absent -> new Section(key, location, null));
    }

    Table placeholders() {
        return placeholders;
    }

    Table strings() {
        return strings;
    }

    Table buildConfig() {
        return buildConfig;
    }

    /** One name for applicationId, setApplicationId, isDebuggable, minSdkVersion and the like. */
    static String key(String word) {
        String bare = word.replaceFirst("^(set|is)(?=[A-Z])", "")
                .replaceFirst("SdkVersion$", "Sdk")
                .replaceFirst("^srcDir$", "srcDirs");
        return bare.isEmpty() ? bare : Character.toLowerCase(bare.charAt(0)) + bare.substring(1);
    }

    @Override
    public @Nullable Value get(String word, Location at) {
        if (word.equals("name")) {
            return new Text(name, location);
        }
        if (word.equals("manifestPlaceholders")) {
            return placeholders;
        }
        if (word.equals("srcDirs")) {
            return new Items(value(word).asList());
        }
        return PARTS.contains(word)
                ? part(word)
                : setting(key(word)).map(Setting::value).orElse(null);
    }

    @Override
    public boolean set(String word, Write write) {
        String key = key(word);
        if (key.equals("manifestPlaceholders")) {
            placeholders = replaced(placeholders, write);
        } else if (KEYS.contains(key)) {
            settings.put(key, new Setting(after(value(key), write), write.location()));
        }
        return key.equals("manifestPlaceholders") || KEYS.contains(key);
    }

    @Override
    public @Nullable Value call(Invocation call) {
        String key = key(call.name());
        switch (key) {
            case "initWith" -> copy(call);
            case "resValue" -> field(strings, call, ResourceFiles::decode);
            case "buildConfigField" -> field(buildConfig, call, Section::javaLiteral);
            case "manifestPlaceholders" -> set(key, call.write(map(call)));
            case "addManifestPlaceholders" -> placeholders.putAll(after(NULL, call.write(map(call))));
            case "srcDirs" ->
                set(
                        key,
                        call.write(new Items(Stream.concat(Stream.of(value(key)), call.arguments().stream())
                                .flatMap(each -> each.asList().stream())
                                .limit(64)
                                .toList())));
            case "manifest", "res" -> call.configure(part(key));
            default -> {
                if (call.closure().isEmpty()) {
                    return set(key, call.write(call.argument(0))) ? NULL : null;
                }
                // Left to the container around it, a block such as ndk would become a build type.
                return Container.isElementBlock(call) ? call.skip() : null;
            }
        }
        return NULL;
    }

    private static Value map(Invocation call) {
        return call.arguments().isEmpty() ? call.named() : call.argument(0);
    }

    /** Within a block that may not exist, its own condition says nothing more. */
    private Value after(Value old, Write write) {
        return Objects.equals(write.condition(), condition) ? write.value() : write.over(old);
    }

    private Table replaced(Table old, Write write) {
        Table table = new Table();
        table.putAll(after(old, write));
        return table;
    }

    /** Gradle's initWith, which also overwrites what the other section does not set. */
    void initWith(Section other, Location at, Value.@Nullable Unknown doubt) {
        for (String key : KEYS) {
            if (other.settings.containsKey(key) || settings.containsKey(key)) {
                Location place = other.setting(key).map(Setting::location).orElse(at);
                set(key, new Write(other.value(key), place, doubt));
            }
        }
        placeholders = replaced(placeholders, new Write(other.placeholders, at, doubt));
        strings = replaced(strings, new Write(other.strings, at, doubt));
        buildConfig = replaced(buildConfig, new Write(other.buildConfig, at, doubt));
    }

    private void copy(Invocation call) {
        if (call.argument(0) instanceof Section other) {
            initWith(other, call.location(), call.interpreter().condition());
        } else {
            Stream.of("applicationIdSuffix", "signingConfig").forEach(key -> set(key, call.write(call.unknown())));
            Stream.of(placeholders, strings, buildConfig).forEach(table -> table.putAll(call.unknown()));
        }
    }

    private void field(Table table, Invocation call, Function<Text, Value> meaning) {
        if (!call.argument(0, "type").asText().orElse("string").matches("(java\\.lang\\.)?[sS]tring|[bB]oolean")) {
            return;
        }
        Value value = Values.map(
                call.argument(2, "value"), option -> option instanceof Text text ? meaning.apply(text) : option);
        call.argument(1, "name")
                .asText()
                .ifPresentOrElse(
                        key -> table.put(key, after(table.value(key), call.write(value))),
                        () -> table.putAll(call.unknown()));
    }

    /** A BuildConfig field holds Java code, of which only a plain literal is proved. */
    private static Value javaLiteral(Text code) {
        String text = code.text().strip();
        Text bare = new Text(text.replaceAll("^\"|\"$", ""), code.location());
        return text.matches("\"[^\"\\\\]*+\"|true|false")
                ? bare
                : Values.likely(bare, new Unknown("Java code that is not a plain string", code.location()));
    }
}
