package whorl.source.xcode;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.io.Plist;
import whorl.model.Framework;
import whorl.model.InputException;
import whorl.model.IosBuild;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.model.SourceVariant.Setting;
import whorl.source.code.AppRoot;
import whorl.source.code.CodeIndex;
import whorl.source.code.Target;
import whorl.source.files.ProjectTree;
import whorl.source.internal.env.ReactNativeConfig;
import whorl.source.script.Value;
import whorl.source.variant.FirebaseConfig;
import whorl.source.variant.IosVariant;
import whorl.source.variant.VariantBuilder;

/** Describes one configuration of an app target as the build that it would make. */
final class ConfigurationReader {
    private static final String CONFIG = "GoogleService-Info.plist";

    private static final Pattern DEBUG = Pattern.compile("(Debug|DEBUG|(?<![A-Za-z])debug)(?![a-z])");

    private final ProjectTree tree;
    private final XcodeProject project;
    private final JsonNode target;
    private final AppRoot app;
    private final String name;
    private final Location start;
    private final BuildSettings settings;
    private final ScriptPhases scripts;
    private final VariantBuilder out;

    ConfigurationReader(ProjectTree tree, XcodeProject project, JsonNode target, JsonNode id, AppRoot app) {
        this.tree = tree;
        this.project = project;
        this.target = target;
        this.app = app;
        name = project.object(id).get("name").text();
        start = project.find(id.text(), id.text());
        String targetName = target.get("name").text();
        out = new VariantBuilder(
                tree,
                name,
                tree.shown(ProjectTree.parent(project.file())) + ":" + targetName,
                DEBUG.matcher(name).find());
        scripts = new ScriptPhases(tree, project, target);
        settings = new BuildSettings(tree, project.folder(), name, this::generated);
        Map.of(
                        "TARGET_NAME",
                        targetName,
                        "PROJECT_NAME",
                        ProjectTree.name(ProjectTree.parent(project.file())).replace(".xcodeproj", ""),
                        "CONFIGURATION",
                        name,
                        "PLATFORM_NAME",
                        "iphoneos",
                        "SRCROOT",
                        ".",
                        "PROJECT_DIR",
                        ".")
                .forEach((key, value) -> settings.set(key, value, () -> start));
        project.configurations(project.root()).stream()
                .filter(level -> name.equals(project.object(level).get("name").optionalText()))
                .forEach(level -> settings.add(project, level));
        settings.add(project, id);
    }

    /** react-native-config writes its variables into an xcconfig file when the app is built. */
    private @Nullable Value generated(String key) {
        return app.dependsOn("react-native-config") && app.env().keys().contains(key)
                ? new ReactNativeConfig(app.env(), Platform.IOS, name, out.development())
                        .variables(Value.NULL, start)
                        .member(key)
                : null;
    }

    boolean isForIos() {
        return settings.written("SUPPORTED_PLATFORMS")
                .map(platforms -> platforms.contains("iphoneos"))
                .orElseGet(() -> settings.written("SDKROOT")
                        .map(sdk -> sdk.matches("iphoneos.*|auto"))
                        .orElse(true));
    }

    IosBuild read(CodeIndex index, Predicate<Path> code, List<String> outputs) {
        PlistFile info = plist("INFOPLIST_FILE");
        Value id = bundleId(info);
        String bundleId = out.appId(
                id, "The bundle ID", id.doubt().map(Value.Unknown::location).orElse(start));
        out.place(Setting.URL_SCHEMES, info.start());
        settings.takeUndefined();
        List<Value> schemes = new ArrayList<>(info.schemes());
        Stream.of("GIDClientID", "GIDServerClientID").forEach(info::value);
        settings.takeUndefined()
                .forEach(variable -> out.note("Info.plist uses the variable " + variable + ", which " + name
                        + " does not set, so it is empty."));
        scripts.mentioning("CFBundleURL")
                .or(() -> settings.written("INFOPLIST_PREPROCESS")
                        .filter("YES"::equals)
                        .map(on -> start))
                .ifPresent(at -> schemes.add(changedByStep(at)));
        if (app.framework() == Framework.NATIVE
                && project.folder().equals(tree.root())
                && (target.get("name").text().equals("Runner")
                        || scripts.mentioning("react-native-xcode").isPresent())) {
            out.lacksSharedCode(start);
        }
        if (app.framework() == Framework.NATIVE) {
            new MissingLibrary(index, project, target).report(code, out);
        }
        List<String> flavours = Stream.of(name.split("[-_ .]", -1))
                .filter(word -> !word.matches("(?i)debug|release|profile"))
                .toList();
        Function<String, Value> entries = key -> key.startsWith("GID")
                ? BuildSettings.lowered(
                        info.value(key),
                        scripts.mentioning(key)
                                .map(ConfigurationReader::changedByStep)
                                .orElse(null))
                : info.value(key);
        return new IosVariant(
                        out,
                        bundleId,
                        entries,
                        schemes,
                        config(bundleId),
                        settings.get("DEVELOPMENT_TEAM")
                                .asText()
                                .filter(team -> team.matches("[A-Z0-9]{10}"))
                                .orElse(null),
                        plist("CODE_SIGN_ENTITLEMENTS").values("com.apple.developer.associated-domains"))
                .build(
                        index,
                        own -> new Target(app, Platform.IOS, name, out.development(), flavours, code, own),
                        new Value.Unknown("Expo's config", start),
                        false,
                        outputs);
    }

    private static Value.Unknown changedByStep(Location at) {
        return new Value.Unknown("a build step that changes Info.plist", at);
    }

    /** Where Xcode generates Info.plist, the setting overrides what the file says. */
    private Value bundleId(PlistFile info) {
        Value setting = settings.get("PRODUCT_BUNDLE_IDENTIFIER");
        Value generates = settings.get("GENERATE_INFOPLIST_FILE");
        Value id = setting;
        if (setting instanceof Value.Null || !generates.likeliest().asText().equals(Optional.of("YES"))) {
            Value declared = info.value("CFBundleIdentifier");
            id = declared instanceof Value.Null
                    ? BuildSettings.lowered(
                            setting, info.missing().flatMap(Value::doubt).orElse(null))
                    : declared;
        }
        return BuildSettings.lowered(
                id,
                scripts.writing("CFBundleIdentifier")
                        .map(ConfigurationReader::changedByStep)
                        .orElse(null));
    }

    private PlistFile plist(String setting) {
        Path file = settings.written(setting)
                .filter(path -> !path.isBlank())
                .flatMap(path -> ProjectTree.resolve(project.folder(), path))
                .orElse(null);
        return new PlistFile(
                tree,
                file,
                settings,
                start,
                file == null ? null : settings.get(setting).doubt().orElse(null));
    }

    /** The file that FlutterFire's build step bundles, which firebase.json names for each configuration. */
    private Optional<Path> flutterFireConfig() {
        try {
            String path = Json.parse(tree.text(app.folder().resolve("firebase.json")))
                    .get("flutter")
                    .get("platforms")
                    .get("ios")
                    .get("buildConfigurations")
                    .get(name)
                    .get("fileOutput")
                    .text();
            return scripts.mentioning("bundle-service-file").flatMap(step -> ProjectTree.resolve(app.folder(), path));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private @Nullable Path config(String bundleId) {
        Optional<Path> declared = flutterFireConfig();
        Location copier = declared.isPresent()
                ? null
                : scripts.mentioning("GoogleService")
                        .or(() -> scripts.mentioning("bundle-service-file"))
                        .orElse(null);
        List<Path> bundled = declared.map(List::of)
                .orElseGet(() -> Stream.concat(
                                project.files(target, "PBXResourcesBuildPhase"), project.synchronisedFiles(target))
                        .filter(file -> ProjectTree.name(file).equals(CONFIG))
                        .distinct()
                        .toList());
        if (copier != null || bundled.size() > 1) {
            return likelyConfig(
                    bundleId,
                    copier != null
                            ? "A script at " + copier + " chooses the " + CONFIG + "."
                            : "The target has several files named " + CONFIG + ".",
                    requireNonNullElse(copier, start));
        }
        if (!bundled.isEmpty()
                && settings.written("EXCLUDED_SOURCE_FILE_NAMES")
                        .filter(names -> names.matches(".*(GoogleService|\\*\\.plist).*"))
                        .isPresent()) {
            return likelyConfig(bundleId, "EXCLUDED_SOURCE_FILE_NAMES may leave " + CONFIG + " out of the app.", start);
        }
        if (bundled.isEmpty()) {
            noteStrayConfig();
            return null;
        }
        if (!tree.has(bundled.get(0))) {
            new FirebaseConfig(tree, out, bundleId).missing(bundled.get(0), tree.find(project.file(), CONFIG), true);
            if (!bundled.get(0).normalize().startsWith(tree.root())) {
                out.note("The Xcode project takes " + CONFIG
                        + " from outside the folder, so it builds only on a computer that"
                        + " has the file there. Add it to the target again, with \"Copy" + " items if needed\".");
                noteStrayConfig();
            }
            return null;
        }
        return bundled.get(0);
    }

    /** The one config file of the app's folder that has the bundle ID. Copies of it count as one. */
    private @Nullable Path likelyConfig(String bundleId, String cause, Location at) {
        List<Path> fitting = tree.under(app.folder()).stream()
                .filter(file -> ProjectTree.name(file).matches("(?i).*(GoogleService|firebase).*\\.plist")
                        && isFor(file, bundleId))
                .toList();
        if (fitting.stream().map(tree::textOrEmpty).distinct().count() != 1) {
            out.unknown(Setting.CONFIG_FILE, cause, at);
            return null;
        }
        out.assume(
                Setting.CONFIG_FILE,
                cause + " Whorl assumed " + tree.shown(fitting.get(0)) + ", which has this bundle ID.",
                at);
        return fitting.get(0);
    }

    private boolean isFor(Path file, String bundleId) {
        try {
            return bundleId.equalsIgnoreCase(
                    Plist.parse(tree.bytes(file)).get("BUNDLE_ID").optionalText());
        } catch (InputException e) {
            return false;
        }
    }

    private void noteStrayConfig() {
        tree.under(project.folder()).stream()
                .filter(file -> ProjectTree.name(file).equals(CONFIG))
                .findFirst()
                .ifPresent(file ->
                        out.note(tree.shown(file) + " is not among the target's resources, so it is not in the app."));
    }
}
