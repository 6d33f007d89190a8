package whorl.source.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.AppLibraries;
import whorl.libraries.internal.IdSource;
import whorl.libraries.internal.Trait;
import whorl.model.AndroidBuild;
import whorl.model.AppCode;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.GoogleValues;
import whorl.model.LinkFilter;
import whorl.model.Location;
import whorl.model.ManifestExtras;
import whorl.model.Platform;
import whorl.model.Signing;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.Setting;
import whorl.model.Texts;
import whorl.source.code.CodeIndex;
import whorl.source.code.Target;
import whorl.source.files.ProjectTree;
import whorl.source.files.XmlElement;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;
import whorl.source.variant.FirebaseConfig;
import whorl.source.variant.ManifestFilters;
import whorl.source.variant.VariantBuilder;

/** Describes one Gradle variant as the build that it would make. */
final class AndroidVariantReader {
    private static final String GOOGLE_SERVICES = "com.google.gms.google-services";
    private static final String CONFIG = "google-services.json";
    private static final String WEB_CLIENT = "default_web_client_id";
    private static final Pattern FRAMEWORK_PLUGIN = Pattern.compile(
            "flutter-gradle-plugin|/flutter\\.gradle|com\\.facebook\\.react[\"']|capacitor\\.build\\.gradle");

    /** Where a script leaves the API levels to its framework. */
    private static final AndroidBuild.Sdk USUAL_SDK = new AndroidBuild.Sdk(24, 35, null);

    private final GradleVariant variant;
    private final GradleModule module;
    private final ProjectTree tree;
    private final List<Path> modules;
    private final VariantResources resources;
    private final VariantBuilder out;

    AndroidVariantReader(GradleVariant variant, List<Path> modules, Function<Path, Table> strings) {
        this.variant = variant;
        this.modules = modules;
        module = variant.module();
        tree = module.build().tree();
        resources = new VariantResources(variant, modules.subList(1, modules.size()), strings);
        out = new VariantBuilder(tree, variant.name(), tree.shown(module.folder()), variant.isForDevelopment());
    }

    /** {@code code} says which folders' Kotlin and Java is built into the app. */
    AndroidBuild read(CodeIndex index, SigningKeys keys, Predicate<Path> code, List<String> outputs) {
        List<XmlElement> manifests = manifests();
        String id = applicationId(manifests);
        resources.setAppId(id);
        existence();
        List<FoundClientId> settings = new ArrayList<>();
        GoogleValues google = google(id, settings);
        for (Trait.OnAndroid order : AppLibraries.of(module.app().libraries()).all(Trait.OnAndroid.class)) {
            for (IdSource source : order.webClient()) {
                if (source.isOwnSetting() && resources.resource(source.key()) instanceof Value.Text text) {
                    settings.add(FoundClientId.at(
                            text.location(), text.text(), FoundClientId.Origin.RESOURCE, source.key()));
                }
            }
        }

        Target target = new Target(
                module.app(),
                Platform.ANDROID,
                variant.name(),
                out.development(),
                variant.flavourNames(),
                file -> code.test(file) && isInSourceSet(file),
                resources);
        AppCode found = out.code(index, target, settings);
        if (!out.isUnknown(Setting.WEB_CLIENT)) {
            new FlutterShrinking(variant, index)
                    .risk(found)
                    .ifPresent(risk -> out.unknown(risk.setting(), risk.message(), risk.location()));
        }
        if (module.app().framework() == Framework.NATIVE
                && module.build().folder().equals(tree.root())
                && FRAMEWORK_PLUGIN.matcher(tree.textOrEmpty(module.script())).find()) {
            out.lacksSharedCode(tree.at(module.script(), 1));
        }
        if (variant.type().name().equals("release") && out.development()) {
            out.note("The release build type is debuggable, so it was checked on the debug channel."
                    + " Play would refuse it.");
        }
        List<Signing.Signer> signers = keys
                .of(variant, out)
                .map(certificate -> new Signing.Signer(certificate, true, "the key of its signing config"))
                .stream()
                .toList();
        AndroidBuild.Sdk sdk =
                new AndroidBuild.Sdk(level("minSdk", USUAL_SDK.min()), level("targetSdk", USUAL_SDK.target()), null);
        ManifestFilters filling = new ManifestFilters(out, resources::placeholder, resources::resource);
        List<XmlElement> applications = manifests.stream()
                .flatMap(manifest -> manifest.children("application").stream())
                .toList();
        List<LinkFilter> filters = filling.read(
                id,
                sdk.target(),
                Stream.concat(
                                applications.stream()
                                        .flatMap(application -> application.children().stream())
                                        .filter(child -> child.name().startsWith("activity")),
                                appAuth())
                        .toList());
        String label = applications.stream()
                .filter(application -> !application.attribute("android:label").isEmpty())
                .findFirst()
                .flatMap(application -> filling.fill(application.attribute("android:label"), application.location())
                        .asText())
                .orElse(null);
        return AndroidBuild.builder()
                .file(tree.shown(tree.chosen()))
                .kind(SourceVariant.KIND)
                .packageName(id)
                .versionName(variant.setting("versionName")
                        .flatMap(setting -> setting.value().asText())
                        .orElse(null))
                .sdk(sdk)
                .debuggable(variant.type().value("debuggable").equals(new Value.Flag(true)))
                .label(label)
                .google(google)
                .signing(new Signing(List.of(), signers, List.of(), List.of()))
                .filters(filters)
                .code(found)
                .extras(extras(applications, filling))
                .variant(out.build(outputs))
                .build();
    }

    private static ManifestExtras extras(List<XmlElement> applications, ManifestFilters filling) {
        Map<String, List<String>> metaData = new HashMap<>();
        applications.stream()
                .flatMap(application -> application.children().stream())
                .flatMap(child -> Stream.concat(Stream.of(child), child.children().stream()))
                .filter(element -> element.name().equals("meta-data"))
                .forEach(element -> metaData.putIfAbsent(
                        element.attribute("android:name"),
                        filling
                                .fill(
                                        element.attribute("android:value") + element.attribute("android:resource"),
                                        element.location())
                                .asText()
                                .stream()
                                .toList()));
        return new ManifestExtras(metaData, Collections.emptyNavigableMap(), Map.of());
    }

    private int level(String key, int otherwise) {
        return variant.setting(key)
                .flatMap(setting -> setting.value().asText())
                .filter(text -> text.matches("[0-9]{1,3}"))
                .map(Integer::parseInt)
                .orElse(otherwise);
    }

    private boolean isInSourceSet(Path file) {
        String path = "/" + tree.relative(file);
        int start = path.lastIndexOf("/src/");
        String set =
                start < 0 ? "main" : path.substring(start + "/src/".length()).split("/", -1)[0];
        return (path.endsWith(".kt") || path.endsWith(".java"))
                && (variant.sourceSets().contains(set)
                        || set.endsWith("Main")
                        || Set.of("com", "org").contains(set));
    }

    private String applicationId(List<XmlElement> manifests) {
        Location script = tree.at(module.script(), 1);
        Section.Setting base = variant.setting("applicationId").orElse(null);
        Value id = base != null ? base.value() : module.android().namespace();
        if (id instanceof Value.Null && !manifests.isEmpty()) {
            id = manifests.stream()
                    .filter(manifest -> !manifest.attribute("package").isEmpty())
                    .findFirst()
                    .<Value>map(manifest -> new Value.Text(manifest.attribute("package"), manifest.location()))
                    .orElse(id);
        }
        Location at = base != null ? base.location() : script;
        List<Section> order = Stream.of(
                        List.of(module.android().defaults()), variant.flavours(), List.of(variant.type()))
                .flatMap(List::stream)
                .toList();
        for (Section section : order) {
            Section.Setting suffix = section.setting("applicationIdSuffix").orElse(null);
            if (suffix != null
                    && id instanceof Value.Text start
                    && !Values.truth(suffix.value()).equals(Optional.of(false))) {
                at = suffix.location();
                id = suffix.value() instanceof Value.Text end
                        ? new Value.Text(start.text() + (end.text().startsWith(".") ? "" : ".") + end.text(), at)
                        : suffix.value().doubt().orElse(Value.Unknown.code(at));
            }
        }
        Value.Unknown doubt = module.lateWrites()
                .of("applicationId")
                .or(() -> module.lateWrites().of("applicationIdSuffix"))
                .or(() -> base == null || module.earlyWrite("productFlavors").isPresent()
                        ? module.earlyWrite("applicationId")
                        : Optional.empty())
                .or(() -> module.earlyWrite("applicationIdSuffix"))
                .orElse(null);
        return out.appId(doubt == null ? id : doubt, "applicationId", at);
    }

    private void existence() {
        Stream.of(
                        module.lateWrites().of("productFlavors"),
                        module.earlyWrite("productFlavors"),
                        module.android().flavours().incomplete())
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(reason -> out.unknown(
                        Setting.VARIANTS,
                        "Flavours are made at " + reason.location() + " by "
                                + Value.Unknown.code(reason.location()).cause() + ", so the variants may be others.",
                        reason.location()));
        Stream.concat(
                        variant.isEnabled().doubt().stream(),
                        variant.sections().stream().flatMap(section -> section.condition().stream()))
                .findFirst()
                .ifPresent(reason -> out.unknown(
                        Setting.VARIANTS, "Whether the variant exists, as decided", reason.location(), reason));
    }

    private GoogleValues google(String id, List<FoundClientId> settings) {
        List<Path> places = variant.configFolders().stream()
                .map(folder -> module.folder().resolve(folder).resolve(CONFIG).normalize())
                .toList();
        Path file = places.stream().filter(tree::has).findFirst().orElse(null);
        GradleProject.Plugin plugin = servicesPlugin();
        boolean maybe = module.plugins().containsKey("")
                || module.lateWrites().naming(GOOGLE_SERVICES).isPresent()
                || module.build().logicMentions("google-services")
                || module.build().logicMentions("google.services")
                || module.build().logicMentions("googleServices");
        FirebaseConfig config = new FirebaseConfig(tree, out, id);
        GoogleValues values = GoogleValues.NONE;
        if (plugin == null && !maybe) {
            if (file != null) {
                out.configuresSignIn();
                out.note(tree.shown(file) + " is not built into the app, since the module does not apply the plugin "
                        + GOOGLE_SERVICES + ".");
            }
        } else if (file == null) {
            config.missing(
                    module.folder().resolve(CONFIG),
                    plugin == null ? tree.at(module.script(), 1) : plugin.location(),
                    plugin != null
                            && plugin.condition() == null
                            && !tree.textOrEmpty(module.script()).contains("issingGoogleServicesStrategy"));
        } else if (module.lateWrites().naming(CONFIG).isPresent()) {
            Value.Unknown copier = module.lateWrites().naming(CONFIG).orElseThrow();
            out.unknown(
                    Setting.CONFIG_FILE,
                    "A task at " + copier.location() + " may put another " + CONFIG + " in place.",
                    copier.location());
        } else {
            values = config.android(file);
            config.noteLaterFile(file, places);
        }
        Value web = values.webClientId() != null && file != null
                ? new Value.Text(values.webClientId(), tree.find(file, values.webClientId()))
                : resources.resource(WEB_CLIENT);
        if (!(web instanceof Value.Text text) || text.text().isBlank()) {
            return values;
        }
        out.configuresSignIn();
        settings.add(FoundClientId.at(text.location(), text.text(), FoundClientId.Origin.WEB_SETTING, WEB_CLIENT));
        return new GoogleValues(
                text.text(), values.projectId(), values.projectNumber(), values.appId(), values.apiKey());
    }

    /** Applied by the module itself, or through a convention plugin. */
    private GradleProject.@Nullable Plugin servicesPlugin() {
        GradleProject.Plugin own = module.plugins().get(GOOGLE_SERVICES);
        return own != null || !module.build().logicMentions(GOOGLE_SERVICES)
                ? own
                : module.plugins().entrySet().stream()
                        .filter(plugin -> module.build().pluginApplies(plugin.getKey(), GOOGLE_SERVICES))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
    }

    /** The strongest first, and the app's before its libraries'. */
    private List<XmlElement> manifests() {
        List<Path> files = new ArrayList<>();
        for (Path each : modules) {
            for (String set : variant.sourceSets()) {
                module.android()
                        .sourceSets()
                        .find(set)
                        .filter(section -> each.equals(module.folder()))
                        .flatMap(section ->
                                resources.path(section.part("manifest").value("srcFile")))
                        .filter(tree::has)
                        .or(() -> tree.first(
                                each,
                                "src/" + set + "/AndroidManifest.xml",
                                "src/android" + Texts.capital(set) + "/AndroidManifest.xml"))
                        .ifPresent(files::add);
            }
        }
        return files.stream()
                .map(file -> tree.parse(file, text -> XmlElement.parse(text, tree.shown(file))))
                .toList();
    }

    /** The activity that AppAuth's own manifest adds. */
    private Stream<XmlElement> appAuth() {
        return variant.field(Section::placeholders, "appAuthRedirectScheme") == null
                ? Stream.empty()
                : Stream.of(ManifestFilters.schemeActivity(
                        "net.openid.appauth.RedirectUriReceiverActivity",
                        "${appAuthRedirectScheme}",
                        tree.at(module.script(), 1)));
    }
}
