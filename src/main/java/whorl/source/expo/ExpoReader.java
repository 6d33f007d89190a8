package whorl.source.expo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.AndroidBuild;
import whorl.model.AppCode;
import whorl.model.Build;
import whorl.model.GoogleValues;
import whorl.model.IosBuild;
import whorl.model.LinkFilter;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.Setting;
import whorl.model.Words;
import whorl.source.code.AppRoot;
import whorl.source.code.CodeIndex;
import whorl.source.code.JavaScriptConfig;
import whorl.source.code.Target;
import whorl.source.files.ProjectTree;
import whorl.source.files.XmlElement;
import whorl.source.internal.packages.Packages;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;
import whorl.source.variant.FirebaseConfig;
import whorl.source.variant.IosVariant;
import whorl.source.variant.ManifestFilters;
import whorl.source.variant.Outputs;
import whorl.source.variant.VariantBuilder;

/** Describes an Expo app, on a platform for which it has no native project, as the build that prebuild would make. */
public final class ExpoReader {
    private static final String[] SCRIPTS = {"app.config.ts", "app.config.js", "app.config.mjs", "app.config.cjs"};
    private static final AndroidBuild.Sdk SDK = new AndroidBuild.Sdk(24, 35, null);

    private final CodeIndex index;
    private final ProjectTree tree;
    private final AppRoot app;
    private final Location start;
    private final Value config;

    public ExpoReader(CodeIndex index, Path folder) {
        this.index = index;
        tree = index.tree();
        app = AppRoot.of(tree, folder);
        BiFunction<String, Location, Value> variables = (key, at) -> app.env().value(key, "release", false, at);
        Optional<Path> json = tree.first(folder, "app.json", "app.config.json");
        Optional<Path> script = tree.first(folder, SCRIPTS);
        Value base = json.map(file -> unwrapped(JavaScriptConfig.read(tree, file, variables, Value.NULL)))
                .orElse(new Table());
        config = script.map(file -> unwrapped(JavaScriptConfig.read(tree, file, variables, base)))
                .orElse(base);
        start = tree.at(script.or(() -> json).orElseThrow(), 1);
    }

    public static List<Path> folders(ProjectTree tree) {
        return tree.named("package.json").stream()
                .map(ProjectTree::parent)
                .filter(folder -> tree.first(folder, SCRIPTS)
                                .or(() -> tree.first(folder, "app.json", "app.config.json"))
                                .isPresent()
                        && tree.textOrEmpty(folder.resolve("package.json")).contains("\"expo\""))
                .toList();
    }

    private static Value unwrapped(Value file) {
        return Values.map(
                file, option -> option instanceof Table table && table.has("expo") ? table.value("expo") : option);
    }

    public boolean builds(Platform platform) {
        Value platforms = config.member("platforms");
        return !(platforms instanceof Value.Items)
                || platforms.asList().stream().anyMatch(each -> each.asText().equals(Optional.of(Words.of(platform))));
    }

    public Build read(Platform platform) {
        VariantBuilder out = new VariantBuilder(tree, Words.of(platform), tree.shown(app.folder()), false);
        Value own = config.member(Words.of(platform));
        String key = platform == Platform.ANDROID ? "package" : "bundleIdentifier";
        String id = out.appId(
                own.member(key),
                Words.of(platform) + "." + key,
                own.member(key).doubt().map(Value.Unknown::location).orElse(start));
        List<Value> schemes = new ArrayList<>(config.member("scheme").asList());
        schemes.addAll(own.member("scheme").asList());
        Path file = configFile(own.member("googleServicesFile"), new FirebaseConfig(tree, out, id), out);
        return platform == Platform.ANDROID ? android(out, id, own, schemes, file) : ios(out, id, own, schemes, file);
    }

    /** EAS can supply the file through a variable. The path behind it is what a build takes otherwise. */
    private @Nullable Path configFile(Value value, FirebaseConfig firebase, VariantBuilder out) {
        List<Value.Text> named = value.options().stream()
                .filter(Value.Text.class::isInstance)
                .map(Value.Text.class::cast)
                .toList();
        Value.Unknown doubt = value.doubt().orElse(null);
        if (named.size() != 1) {
            value.doubt()
                    .ifPresent(reason ->
                            out.unknown(Setting.CONFIG_FILE, "googleServicesFile", reason.location(), reason));
            return null;
        }
        Path file = ProjectTree.resolve(app.folder(), named.get(0).text()).orElse(app.folder());
        if (!tree.has(file)) {
            firebase.missing(file, named.get(0).location(), true);
            return null;
        }
        if (doubt != null) {
            out.note(tree.shown(file) + " was taken as the config file. A build may take another, through "
                    + doubt.cause() + ".");
        }
        return file;
    }

    private AndroidBuild android(VariantBuilder out, String id, Value own, List<Value> schemes, @Nullable Path file) {
        GoogleValues google = file == null ? GoogleValues.NONE : new FirebaseConfig(tree, out, id).android(file);
        List<XmlElement> activities = new ArrayList<>();
        // Up to SDK 52, Expo makes the package name a scheme by itself.
        if (Packages.in(tree, app.folder())
                        .version("expo")
                        .filter(version -> version.isBelow("53"))
                        .isPresent()
                && !id.equals(SourceVariant.UNKNOWN_ID)) {
            activities.add(ManifestFilters.schemeActivity(".MainActivity", id, start));
        }
        for (Value scheme : schemes) {
            scheme.doubt().ifPresent(reason -> out.unknown(Setting.URL_SCHEMES, "scheme", reason.location(), reason));
            if (scheme instanceof Value.Text text) {
                out.place(Setting.URL_SCHEMES, text.location());
                activities.add(ManifestFilters.schemeActivity(".MainActivity", text.text(), text.location()));
            }
        }
        own.member("intentFilters")
                .asList()
                .forEach(filter -> activities.add(XmlElement.of(
                        "activity",
                        Map.of("android:name", ".MainActivity"),
                        start,
                        intentFilter(filter, out).stream().toList())));
        List<LinkFilter> filters =
                new ManifestFilters(out, name -> null, name -> null).read(id, SDK.target(), activities);
        out.unknown(
                Setting.SIGNING_KEY,
                "An Expo app with no android folder is signed by its build service; 'eas credentials' shows the key.",
                start);
        AppCode code = out.code(
                index,
                target(Platform.ANDROID, new Target.Settings() {
                    @Override
                    public Value extra() {
                        return config.member("extra");
                    }
                }),
                List.of());
        return AndroidBuild.builder()
                .file(tree.shown(tree.chosen()))
                .kind(SourceVariant.KIND)
                .packageName(id)
                .versionName(config.member("version").asText().orElse(null))
                .sdk(SDK)
                .label(config.member("name").asText().orElse(null))
                .google(google)
                .filters(filters)
                .code(code)
                .variant(out.build(Outputs.of(tree, Platform.ANDROID, app.folder())))
                .build();
    }

    private Optional<XmlElement> intentFilter(Value filter, VariantBuilder out) {
        List<Value> data = filter.member("data").asList();
        Optional<Value.Unknown> doubt = data.stream()
                .flatMap(each -> each instanceof Table table ? table.members().values().stream() : Stream.of(each))
                .flatMap(value -> value.doubt().stream())
                .findFirst();
        if (doubt.isPresent()) {
            out.unknown(Setting.LINKS, "An intent filter", doubt.get().location(), doubt.get());
            return Optional.empty();
        }
        Location at = filter.member("action") instanceof Value.Text action ? action.location() : start;
        List<XmlElement> children = new ArrayList<>();
        for (String kind : List.of("action", "category")) {
            filter.member(kind)
                    .asList()
                    .forEach(name -> children.add(XmlElement.of(
                            kind,
                            Map.of(
                                    "android:name",
                                    "android.intent." + kind + "."
                                            + name.asText().orElse("")),
                            at,
                            List.of())));
        }
        for (Value each : data) {
            Map<String, String> attributes = new LinkedHashMap<>();
            if (each instanceof Table table) {
                table.members()
                        .forEach((name, value) ->
                                value.asText().ifPresent(text -> attributes.put("android:" + name, text)));
            }
            children.add(XmlElement.of("data", attributes, at, List.of()));
        }
        return Optional.of(XmlElement.of(
                "intent-filter",
                Map.of(
                        "android:autoVerify",
                        String.valueOf(filter.member("autoVerify").equals(new Value.Flag(true)))),
                at,
                children));
    }

    private IosBuild ios(VariantBuilder out, String id, Value own, List<Value> schemes, @Nullable Path file) {
        Value info = own.member("infoPlist");
        schemes.add(0, new Value.Text(id.equals(SourceVariant.UNKNOWN_ID) ? "app" : id, start));
        info.member("CFBundleURLTypes")
                .asList()
                .forEach(
                        type -> schemes.addAll(type.member("CFBundleURLSchemes").asList()));
        for (Value plugin : config.member("plugins").asList()) {
            List<Value> parts = plugin.asList();
            if (parts.size() > 1) {
                schemes.addAll(parts.get(1).member("iosUrlScheme").asList());
            }
            plugin.doubt().ifPresent(schemes::add);
        }
        index.filesWith("CFBundleURLSchemes").stream()
                .filter(each ->
                        each.startsWith(app.folder()) && !ProjectTree.name(each).startsWith("app.config."))
                .findFirst()
                .ifPresent(plugin ->
                        schemes.add(new Value.Unknown("a config plugin", tree.find(plugin, "CFBundleURLSchemes"))));
        Function<String, Value> entries = key -> switch (key) {
            case "CFBundleDisplayName" -> config.member("name");
            case "CFBundleShortVersionString" -> config.member("version");
            default -> info.member(key);
        };
        return new IosVariant(
                        out,
                        id,
                        entries,
                        schemes,
                        file,
                        own.member("appleTeamId").asText().orElse(null),
                        own.member("associatedDomains").asList())
                .build(
                        index,
                        settings -> target(Platform.IOS, settings),
                        config.member("extra"),
                        true,
                        Outputs.of(tree, Platform.IOS, app.folder()));
    }

    private Target target(Platform platform, Target.Settings settings) {
        return new Target(app, platform, "release", false, List.of(), file -> false, settings);
    }
}
