package whorl.source.expo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import whorl.model.AndroidBuild;
import whorl.model.AppCode;
import whorl.model.Build;
import whorl.model.Channel;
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
import whorl.source.files.internal.BuildInputs;
import whorl.source.internal.env.ConfigVariables;
import whorl.source.internal.env.EasProfiles;
import whorl.source.internal.env.EasUpload;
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
    private static final String[] SCRIPTS = {
        "app.config.ts", "app.config.mts", "app.config.cts", "app.config.mjs", "app.config.cjs", "app.config.js"
    };
    private static final String[] STATIC = {"app.config.json", "app.json"};
    private static final AndroidBuild.Sdk SDK = new AndroidBuild.Sdk(24, 35, null);

    private final CodeIndex index;
    private final ProjectTree tree;
    private final AppRoot app;
    private final Location start;
    private final Map<Platform, Value> configs = new EnumMap<>(Platform.class);

    public ExpoReader(CodeIndex index, Path folder) {
        this.index = index;
        tree = index.tree();
        app = AppRoot.of(tree, folder);
        start = tree.at(
                tree.first(folder, SCRIPTS).or(() -> tree.first(folder, STATIC)).orElseThrow(), 1);
    }

    /** The config as Expo resolves it. It is run for each platform, since EAS can give each its own variables. */
    public Value config(Platform platform) {
        return configs.computeIfAbsent(platform, key -> {
            ConfigVariables variables = ConfigVariables.ofExpo(app.env(), platform);
            Value base = tree.first(app.folder(), STATIC)
                    .map(file -> unwrapped(JavaScriptConfig.read(tree, file, variables, Value.NULL)))
                    .orElse(new Table());
            return tree.first(app.folder(), SCRIPTS)
                    .map(file -> unwrapped(JavaScriptConfig.read(tree, file, variables, base)))
                    .orElse(base);
        });
    }

    /** The items of a list. Those of a list that is only likely are so too. */
    private static List<Value> items(Value value) {
        return value instanceof Value.Either either
                        && value.likeliest() instanceof Value.Items list
                        && !list.items().isEmpty()
                ? list.items().stream()
                        .map(item -> Values.likely(item, either.reason()))
                        .toList()
                : value.asList();
    }

    public static List<Path> folders(ProjectTree tree) {
        return tree.named("package.json").stream()
                .map(ProjectTree::parent)
                .filter(folder -> tree.first(folder, SCRIPTS)
                                .or(() -> tree.first(folder, STATIC))
                                .isPresent()
                        && tree.textOrEmpty(folder.resolve("package.json")).contains("\"expo\""))
                .toList();
    }

    private static Value unwrapped(Value file) {
        return Values.map(
                file, option -> option instanceof Table table && table.has("expo") ? table.value("expo") : option);
    }

    public boolean builds(Platform platform) {
        Value platforms = config(platform).member("platforms");
        return !(platforms instanceof Value.Items)
                || platforms.asList().stream().anyMatch(each -> each.asText().equals(Optional.of(Words.of(platform))));
    }

    public Build read(Platform platform) {
        Value config = config(platform);
        VariantBuilder out = new VariantBuilder(
                tree,
                Words.of(platform) + (profile().equals(BuildInputs.PRODUCTION) ? "" : ":" + profile()),
                tree.shown(app.folder()),
                isForDevelopment(platform));
        if (platform == Platform.ANDROID
                && EasProfiles.in(tree, app.folder())
                        .filter(eas -> eas.goesToPlay(profile()))
                        .isPresent()) {
            out.channel(Channel.PLAY);
        }
        out.expoPlugins(config.member("plugins"));
        Value own = config.member(Words.of(platform));
        String key = platform == Platform.ANDROID ? "package" : "bundleIdentifier";
        String id = out.appId(
                own.member(key),
                Words.of(platform) + "." + key,
                own.member(key).doubt().map(Value.Unknown::location).orElse(start));
        if (own.member(key) instanceof Value.Null) {
            out.assume(
                    Setting.VARIANTS,
                    "The app may not be built for " + platform.title()
                            + ". If it is not, list the others under \"platforms\" in Expo's config.",
                    start);
        }
        List<Value> schemes = new ArrayList<>(items(config.member("scheme")));
        schemes.addAll(items(own.member("scheme")));
        Path file = configFile(platform, own.member("googleServicesFile"), new FirebaseConfig(tree, out, id), out);
        return platform == Platform.ANDROID ? android(out, id, own, schemes, file) : ios(out, id, own, schemes, file);
    }

    /** EAS can supply the file through a variable. Then the path behind it, or the folder's only such file, is likely. */
    private @Nullable Path configFile(Platform platform, Value value, FirebaseConfig firebase, VariantBuilder out) {
        Value.Unknown doubt = value.doubt().orElse(null);
        Location at = doubt == null ? start : doubt.location();
        Path file;
        if (value.likeliest() instanceof Value.Text named) {
            file = ProjectTree.resolve(app.folder(), named.text()).orElse(app.folder());
            at = named.location();
        } else {
            String usual = platform == Platform.ANDROID ? "google-services.json" : "GoogleService-Info.plist";
            List<Path> found = tree.named(usual).stream()
                    .filter(each -> each.startsWith(app.folder()))
                    .toList();
            file = value instanceof Value.Unknown && found.size() == 1 ? found.get(0) : null;
        }
        if (file != null && tree.has(file)) {
            Optional<String> why = value.doubt()
                    .map(reason -> "A build may take another, through " + reason.cause() + ".")
                    .or(() -> EasUpload.ignoredBy(tree, app.folder(), file)
                            .map(list -> "But " + tree.shown(list) + " keeps it from EAS builds."));
            if (why.isPresent()) {
                out.assume(
                        Setting.CONFIG_FILE,
                        "Whorl assumed that " + tree.shown(file) + " is the config file. " + why.get(),
                        at);
            }
            return file;
        }
        if (doubt != null) {
            String absent = file == null ? "" : " (" + tree.shown(file) + " is not in the folder)";
            out.unknown(Setting.CONFIG_FILE, "googleServicesFile" + absent, at, doubt);
        } else if (file != null) {
            firebase.missing(file, at, true);
        }
        return null;
    }

    private AndroidBuild android(VariantBuilder out, String id, Value own, List<Value> schemes, @Nullable Path file) {
        Value config = config(Platform.ANDROID);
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
            if (scheme.likeliest() instanceof Value.Text text) {
                out.place(Setting.URL_SCHEMES, text.location());
                activities.add(ManifestFilters.schemeActivity(".MainActivity", text.text(), text.location()));
            }
        }
        items(own.member("intentFilters"))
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
                .label(config.member("name").likeliest().asText().orElse(null))
                .google(google)
                .filters(filters)
                .code(code)
                .variant(out.build(Outputs.of(tree, Platform.ANDROID, app.folder())))
                .build();
    }

    private Optional<XmlElement> intentFilter(Value filter, VariantBuilder out) {
        List<Value> data = items(filter.member("data"));
        List<Value> parts = new ArrayList<>(List.of(filter, filter.member("autoVerify")));
        parts.addAll(items(filter.member("action")));
        parts.addAll(items(filter.member("category")));
        for (Value each : data) {
            parts.add(each);
            if (each.likeliest() instanceof Table table) {
                parts.addAll(table.members().values());
            }
        }
        Value.Unknown doubt = parts.stream()
                .flatMap(part -> part.doubt().stream())
                .findFirst()
                .orElse(null);
        // Unknown code may add to the lists. What is written in them is still likely.
        boolean written = data.stream()
                .anyMatch(each -> each.likeliest() instanceof Table table
                        && table.members().values().stream().noneMatch(Value.Unknown.class::isInstance));
        if (doubt != null && !written) {
            out.unknown(Setting.LINKS, "An intent filter", doubt.location(), doubt);
            return Optional.empty();
        }
        Location at = filter.member("action").likeliest() instanceof Value.Text action ? action.location() : start;
        if (doubt != null) {
            out.assume(
                    Setting.LINKS,
                    "The intent filter at " + at + " depends on " + doubt.cause() + ". Whorl took it as written.",
                    at);
        }
        List<XmlElement> children = new ArrayList<>();
        for (String kind : List.of("action", "category")) {
            items(filter.member(kind))
                    .forEach(name -> children.add(XmlElement.of(
                            kind,
                            Map.of(
                                    "android:name",
                                    "android.intent." + kind + "."
                                            + name.likeliest().asText().orElse("")),
                            at,
                            List.of())));
        }
        for (Value each : data) {
            Map<String, String> attributes = new LinkedHashMap<>();
            if (each.likeliest() instanceof Table table) {
                table.members()
                        .forEach((name, value) ->
                                value.likeliest().asText().ifPresent(text -> attributes.put("android:" + name, text)));
            }
            children.add(XmlElement.of("data", attributes, at, List.of()));
        }
        return Optional.of(XmlElement.of(
                "intent-filter",
                Map.of(
                        "android:autoVerify",
                        String.valueOf(filter.member("autoVerify").likeliest().equals(new Value.Flag(true)))),
                at,
                children));
    }

    private IosBuild ios(VariantBuilder out, String id, Value own, List<Value> schemes, @Nullable Path file) {
        Value config = config(Platform.IOS);
        Value info = own.member("infoPlist");
        if (info.member("CFBundleURLTypes").likeliest() instanceof Value.Items) {
            // Expo then adds neither the config's schemes nor the bundle ID.
            schemes.clear();
        } else {
            schemes.add(0, new Value.Text(id.equals(SourceVariant.UNKNOWN_ID) ? "app" : id, start));
        }
        items(info.member("CFBundleURLTypes"))
                .forEach(type -> schemes.addAll(items(type.member("CFBundleURLSchemes"))));
        for (Value plugin : items(config.member("plugins"))) {
            List<Value> parts = items(plugin);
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
                        items(own.member("associatedDomains")))
                .build(
                        index,
                        settings -> target(Platform.IOS, settings),
                        config.member("extra"),
                        true,
                        Outputs.of(tree, Platform.IOS, app.folder()));
    }

    private Target target(Platform platform, Target.Settings settings) {
        return new Target(
                app,
                platform,
                isForDevelopment(platform) ? "debug" : "release",
                isForDevelopment(platform),
                List.of(),
                file -> false,
                settings);
    }

    private String profile() {
        return app.env().inputs().profile();
    }

    private boolean isForDevelopment(Platform platform) {
        return EasProfiles.in(tree, app.folder())
                .filter(eas -> eas.isDevelopmentClient(profile(), platform))
                .isPresent();
    }
}
