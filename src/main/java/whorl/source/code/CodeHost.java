package whorl.source.code;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Framework;
import whorl.model.Location;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.source.script.Host;
import whorl.source.script.Invocation;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** What the names in one file of an app mean: the platform, the variant's settings, and the app's own constants. */
record CodeHost(Target target, Constants constants, Path file) implements Host {

    private static final Set<String> LISTS = Set.of("Arrays", "Collections", "List", "Set", "ImmutableList");
    private static final String RESOURCE_TEXT = "text of the resource";
    private static final Pattern GETTER = Pattern.compile("(?i).*client_?id");

    @Override
    public Value path(List<String> names, Location at) {
        String path = String.join(".", names);
        String last = names.get(names.size() - 1);
        String owner = names.size() < 2 ? "" : names.get(names.size() - 2);
        Value fixed = ofVariant(path, at);
        if (fixed != null) {
            return fixed;
        }
        String module = constants.imports().importOf(names.get(0), file).orElse("");
        Value variable =
                path.equals("dotenv.env." + last) ? dotenv(last, at) : AppVariables.at(names, module, target, at);
        if (variable != null) {
            return variable;
        }
        if (owner.equals("BuildConfig")) {
            return requireNonNullElse(
                    target.settings().buildConfig(last),
                    new Value.Unknown(
                            "BuildConfig." + last + ", which the app's build script does not set in plain words", at));
        }
        if (path.endsWith("R.string." + last)) {
            return resourceId(last, at);
        }
        Value extra = names.contains("extra") && names.get(0).equals("Constants")
                ? target.settings().extra()
                : null;
        if (extra != null) {
            return Constants.members(extra, names.subList(names.indexOf("extra") + 1, names.size()));
        }
        if (owner.equals("currentPlatform")) {
            return constants
                    .declaredIn(names.get(0), Words.of(target.platform()), at)
                    .member(last);
        }
        return constants.resolve(names, file, at);
    }

    private @Nullable Value ofVariant(String path, Location at) {
        return switch (path) {
            case "Platform.OS", "Platform.operatingSystem", "defaultTargetPlatform" -> platform(at);
            case "TargetPlatform.android",
                    "TargetPlatform.iOS",
                    "TargetPlatform.macOS",
                    "TargetPlatform.windows",
                    "TargetPlatform.linux" -> new Value.Text(Texts.lower(path.substring(path.indexOf('.') + 1)), at);
            case "Platform.isAndroid" -> new Value.Flag(target.isAndroid());
            case "Platform.isIOS" -> new Value.Flag(!target.isAndroid());
            case "kIsWeb", "Platform.isMacOS", "Platform.isWindows", "Platform.isLinux" -> new Value.Flag(false);
            case "__DEV__", "kDebugMode", "BuildConfig.DEBUG" -> new Value.Flag(target.development());
            case "kReleaseMode" -> new Value.Flag(!target.development());
            case "appFlavor", "BuildConfig.FLAVOR" ->
                target.flavours().size() == 1 ? new Value.Text(target.flavours().get(0), at) : null;
            default -> null;
        };
    }

    private Value dotenv(String key, Location at) {
        return new AppVariables(target).flutterDotenv(key, constants.dotenvFile(at), at);
    }

    private Value platform(Location at) {
        return new Value.Text(Words.of(target.platform()), at);
    }

    /** A resource's ID is a number, and only getString gives its text. */
    private Value resourceId(String name, Location at) {
        return tableOf(RESOURCE_TEXT, resource(name, at));
    }

    private Value resource(String name, Location at) {
        return name.equals("default_web_client_id")
                ? Target.DEFAULT_SETTING
                : requireNonNullElse(
                        target.settings().resource(name),
                        new Value.Unknown(name + ", which no resource file in the folder sets", at));
    }

    @Override
    public @Nullable Value call(List<String> path, Supplier<Value> on, Invocation call) {
        String owner = path.isEmpty() ? "" : path.get(path.size() - 1);
        Value first = call.argument(0);
        Location at = call.location();
        return switch (call.name()) {
            case "getString", "stringResource" -> resourceText(path, call);
            case "freeze", "URL" -> call.argument(0, "string");
            case "parse" -> owner.equals("Uri") ? first : null;
            // In a built app, Expo returns the native address as it is.
            case "makeRedirectUri" -> first.member("native") instanceof Value.Text address ? address : null;
            case "toUri" -> on.get();
            case "asList", "singletonList", "singleton", "of" ->
                LISTS.contains(owner) ? new Value.Items(call.arguments()) : null;
            case "getIdentifier" ->
                first.asText().map(name -> resourceId(name, at)).orElse(null);
            case "select" ->
                first instanceof Table table
                        ? Stream.of(Words.of(target.platform()), "native", "default")
                                .filter(table::has)
                                .findFirst()
                                .map(table::value)
                                .orElse(Value.NULL)
                        : null;
            case "getPlatform" -> owner.equals("Capacitor") ? platform(at) : null;
            case "isNativePlatform" -> new Value.Flag(true);
            case "is", "isPlatform" -> first.asText().map(this::isIonicPlatform).orElse(null);
            case "get", "maybeGet" ->
                owner.equals("dotenv")
                        ? first.asText().map(key -> dotenv(key, at)).orElse(null)
                        : null;
            case "fromEnvironment" ->
                new AppVariables(target)
                        .dartDefine(first.asText().orElse(""), call.named().value("defaultValue"), at);
            case "object" ->
                call.named()
                        .value("forInfoDictionaryKey")
                        .asText()
                        .map(key -> resource(key, at))
                        .orElse(null);
            case "app" ->
                owner.equals("FirebaseApp")
                        ? tableOf("options", tableOf("clientID", constants.clientOfFirebaseApp(at)))
                        : null;
            case "path", "url" ->
                call.named().value("forResource").asText().equals(Optional.of("GoogleService-Info"))
                        ? tableOf("CLIENT_ID", target.settings().firebaseClient())
                        : null;
            case "NSDictionary" ->
                call.named().members().values().stream()
                        .filter(Table.class::isInstance)
                        .findFirst()
                        .orElse(null);
            case "FirebaseOptions" -> call.named();
            default ->
                call.arguments().isEmpty() && GETTER.matcher(call.name()).matches()
                        ? constants.returned(call.name(), file, at)
                        : constructed(call);
        };
    }

    private @Nullable Value isIonicPlatform(String name) {
        return switch (name) {
            case "ios", "android" -> new Value.Flag(name.equals(Words.of(target.platform())));
            case "desktop", "electron", "mobileweb", "pwa" -> new Value.Flag(false);
            case "hybrid", "mobile" -> new Value.Flag(true);
            case "capacitor" -> target.app().framework() == Framework.CAPACITOR ? new Value.Flag(true) : null;
            default -> null;
        };
    }

    /** Preferences, bundles and Remote Config have a getString too, whose argument is only a key. */
    private @Nullable Value resourceText(List<String> path, Invocation call) {
        boolean compat = path.isEmpty()
                ? constants.importsMember("ContextCompat", call.name(), file)
                : path.contains("ContextCompat");
        Value id = call.argument(compat && call.arguments().size() == 2 ? 1 : 0);
        boolean key = id instanceof Value.Text;
        return key
                ? null
                : Values.map(
                        id,
                        one -> one instanceof Table table && table.has(RESOURCE_TEXT)
                                ? table.value(RESOURCE_TEXT)
                                : one.doubt().orElseGet(() -> Value.Unknown.code(call.location())));
    }

    /** An object made with named arguments has those members, and perhaps more. */
    private static @Nullable Value constructed(Invocation call) {
        if (call.named().members().isEmpty()
                || !Character.isUpperCase(call.name().charAt(0))) {
            return null;
        }
        call.named().open(Value.Unknown.code(call.location()));
        return call.named();
    }

    private static Table tableOf(String key, Value value) {
        Table table = new Table();
        table.put(key, value);
        return table;
    }
}
