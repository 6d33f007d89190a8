package whorl.source.gradle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.AppCode;
import whorl.model.FoundClientId;
import whorl.model.GoogleValues;
import whorl.model.Location;
import whorl.model.SourceVariant.Setting;
import whorl.source.files.ProjectTree;
import whorl.source.script.Value;
import whorl.source.script.Values;
import whorl.source.variant.FirebaseConfig;
import whorl.source.variant.VariantBuilder;

/** What the Google Services plugin gives a variant: its config file, and the resource default_web_client_id. */
final class ServicesPlugin {
    private static final String ID = "com.google.gms.google-services";
    private static final String CONFIG = "google-services.json";
    private static final Pattern DOWNLOAD = Pattern.compile("google[-_]services?( ?\\(\\d++\\)|[ -]\\d++)?(\\.json)++");
    private static final String WEB_CLIENT = "default_web_client_id";

    private final GradleVariant variant;
    private final GradleModule module;
    private final ProjectTree tree;
    private final VariantResources resources;
    private final VariantBuilder out;
    private final Location script;
    private Value web = Value.NULL;

    ServicesPlugin(GradleVariant variant, VariantResources resources, VariantBuilder out) {
        this.variant = variant;
        this.resources = resources;
        this.out = out;
        module = variant.module();
        tree = module.build().tree();
        script = tree.at(module.script(), 1);
    }

    /** Adds the web client to the settings, if there is one. */
    GoogleValues values(String appId, List<FoundClientId> settings) {
        List<Path> places = variant.configFolders().stream()
                .map(folder -> module.folder().resolve(folder).resolve(CONFIG).normalize())
                .toList();
        // Gradle follows a link that Whorl does not, so such a file still hides the weaker ones.
        Path file = places.stream()
                .filter(place -> Files.isRegularFile(place) || Files.isSymbolicLink(place))
                .findFirst()
                .orElse(null);
        GoogleValues values = read(new FirebaseConfig(tree, out, appId), file, places);
        String generated = values.webClientId();
        web = generated != null && file != null
                ? besideOwn(new Value.Text(generated, tree.find(file, generated)))
                : Objects.requireNonNullElse(resources.resource(WEB_CLIENT), Value.NULL);
        if (!(web.likeliest() instanceof Value.Text text) || text.text().isBlank()) {
            return values;
        }
        out.configuresSignIn();
        settings.add(FoundClientId.at(text.location(), text.text(), FoundClientId.Origin.WEB_SETTING, WEB_CLIENT));
        return new GoogleValues(
                text.text(), values.projectId(), values.projectNumber(), values.appId(), values.apiKey());
    }

    private Value besideOwn(Value.Text generated) {
        return resources.ownString(WEB_CLIENT).likeliest() instanceof Value.Text own
                ? Values.either(
                        List.of(generated, own),
                        new Value.Unknown(
                                "whether the app's own string wins over the one from " + CONFIG, own.location()))
                : generated;
    }

    /** A doubt about the resource matters only where the code passes no ID of its own. */
    void gradeWebClient(AppCode code) {
        boolean relies = code.clientIds().stream()
                .allMatch(id -> id.origin() == FoundClientId.Origin.WEB_SETTING
                        || !id.origin().isSurelyPassed()
                        || web.likeliest().asText().equals(Optional.of(id.id())));
        if (relies && (web instanceof Value.Either || resources.ownString(WEB_CLIENT) instanceof Value.Unknown)) {
            out.take(
                    Setting.WEB_CLIENT,
                    WEB_CLIENT,
                    web.likeliest() instanceof Value.Text text ? text.location() : script,
                    web);
        }
    }

    private GoogleValues read(FirebaseConfig config, @Nullable Path file, List<Path> places) {
        GradleProject.Plugin plugin = module.plugins().get(ID);
        Value.Unknown doubt = plugin != null ? plugin.condition() : mayApply().orElse(null);
        Value.Unknown copier = module.lateWrites().naming(CONFIG).orElse(null);
        if (plugin == null && doubt == null) {
            if (file != null) {
                out.configuresSignIn();
                out.note(tree.shown(file) + " is not built into the app, since the module does not apply the plugin "
                        + ID + ".");
            }
        } else if (file == null) {
            boolean required = doubt == null && !setsStrategy();
            config.missing(module.folder().resolve(CONFIG), plugin == null ? script : plugin.location(), required);
            if (required && copier == null) {
                misplaced()
                        .ifPresent(stray -> out.unknown(
                                Setting.CONFIG_FILE,
                                "Gradle does not look for " + tree.shown(stray) + ". It belongs at "
                                        + tree.shown(module.folder().resolve(CONFIG)) + ".",
                                tree.at(stray, 1)));
            }
        } else if (!tree.has(file)) {
            out.unknown(
                    Setting.CONFIG_FILE,
                    tree.shown(file) + " is a link that leads out of the folder, and was not followed.",
                    tree.at(file, 1));
        } else if (copier != null) {
            out.unknown(
                    Setting.CONFIG_FILE,
                    "A task at " + copier.location() + " may put another " + CONFIG + " in place.",
                    copier.location());
        } else {
            if (doubt != null) {
                out.assume(
                        Setting.CONFIG_FILE,
                        "Whether the plugin " + ID + " is applied depends on " + doubt.cause() + " (" + doubt.location()
                                + "). Whorl assumed that " + tree.shown(file) + " is built in.",
                        doubt.location());
            }
            config.noteLaterFile(file, places);
            return config.android(file);
        }
        return GoogleValues.NONE;
    }

    /** A download that was put near its place, or kept the browser's number. Its facts must not stand in for the file. */
    private Optional<Path> misplaced() {
        Path sources = module.folder().resolve("src");
        List<Path> near = List.of(module.folder(), sources, module.build().folder());
        return tree.under(module.build().folder()).stream()
                .filter(file -> near.contains(file.getParent()) || file.startsWith(sources.resolve("main")))
                .filter(file -> DOWNLOAD.matcher(ProjectTree.name(file)).matches())
                .findFirst();
    }

    private Optional<Value.Unknown> mayApply() {
        return Stream.of(
                        module.lateWrites().naming(ID),
                        module.logicWrites().naming(ID),
                        module.unreadScript(),
                        Optional.ofNullable(module.plugins().get(""))
                                .map(unnamed -> Value.Unknown.code(unnamed.location())),
                        Optional.of(Value.Unknown.code(script))
                                .filter(any -> Stream.of("google-services", "google.services", "googleServices")
                                        .anyMatch(module.build().logic()::mentions)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Whether the build may be told to go on without the file. */
    private boolean setsStrategy() {
        String word = "issingGoogleServicesStrategy";
        return ScriptText.of(module.build().tokens(module.script())).contains(word)
                || module.build().logic().mentions(word);
    }
}
