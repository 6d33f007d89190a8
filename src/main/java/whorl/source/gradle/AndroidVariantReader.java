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
import whorl.source.variant.ManifestFilters;
import whorl.source.variant.VariantBuilder;

/** Describes one Gradle variant as the build that it would make. */
final class AndroidVariantReader {

    private static final Pattern FRAMEWORK_PLUGIN = Pattern.compile(
            "flutter-gradle-plugin|/flutter\\.gradle|com\\.facebook\\.react[\"']|capacitor\\.build\\.gradle");

    /** Kotlin Multiplatform's source sets that no Android app is built from. */
    private static final Pattern OTHER_PLATFORM =
            Pattern.compile("(ios|apple|macos|native|desktop|js|wasm|web|linux|mingw|nonAndroid)([A-Z]\\w*)?Main");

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
        resources.setNamespace(namespace(manifests));
        existence();
        List<FoundClientId> settings = new ArrayList<>();
        ServicesPlugin services = new ServicesPlugin(variant, resources, out);
        GoogleValues google = services.values(id, settings);
        for (Trait.OnAndroid order : AppLibraries.of(module.app().libraries()).all(Trait.OnAndroid.class)) {
            for (IdSource source : order.webClient()) {
                Value own = source.isOwnSetting() ? resources.resource(source.key()) : null;
                if (own != null) {
                    out.take(Setting.WEB_CLIENT, source.key(), tree.at(module.script(), 1), own)
                            .ifPresent(text -> settings.add(FoundClientId.at(
                                    text.location(), text.text(), FoundClientId.Origin.RESOURCE, source.key())));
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
        services.gradeWebClient(found);
        if (out.hasSignInCode()) {
            new MissingDependencies(module, modules).report(index, target, out);
        }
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
                        || (set.endsWith("Main") && !OTHER_PLATFORM.matcher(set).matches())
                        || Set.of("com", "org").contains(set));
    }

    private Value namespace(List<XmlElement> manifests) {
        return Values.orElse(
                module.android().namespace(),
                false,
                () -> manifests.stream()
                        .filter(manifest -> !manifest.attribute("package").isEmpty())
                        .findFirst()
                        .<Value>map(manifest -> new Value.Text(manifest.attribute("package"), manifest.location()))
                        .orElse(Value.NULL));
    }

    private String applicationId(List<XmlElement> manifests) {
        Location script = tree.at(module.script(), 1);
        Section.Setting base = variant.setting("applicationId").orElse(null);
        Value id = base == null || base.value() instanceof Value.Null ? namespace(manifests) : base.value();
        Location at = base != null ? base.location() : script;
        List<Section> order = Stream.of(
                        List.of(module.android().defaults()), variant.flavours(), List.of(variant.type()))
                .flatMap(List::stream)
                .toList();
        for (Section section : order) {
            Section.Setting suffix = section.setting("applicationIdSuffix").orElse(null);
            if (suffix != null && Values.truth(suffix.value()).orElse(true)) {
                at = suffix.location();
                id = suffixed(id, suffix.value(), at);
            }
        }
        Value.Unknown doubt = Stream.of(
                        module.lateWrites().of("applicationId"),
                        module.lateWrites().of("applicationIdSuffix"),
                        module.logicWrites().late("applicationId"),
                        module.earlyWrite("applicationId")
                                .filter(write -> base == null
                                        || !variant.flavours().isEmpty()
                                        || module.earlyWrite("productFlavors").isPresent()),
                        module.earlyWrite("applicationIdSuffix"),
                        module.unreadScript())
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
        return out.appId(doubt == null ? id : Values.likely(id, doubt), "applicationId", at);
    }

    /** A suffix that is unknown may well be none, so the ID without it stays as the likely one. */
    private static Value suffixed(Value id, Value suffix, Location at) {
        return Values.map(
                id,
                start -> Values.map(suffix, end -> {
                    if (!(start instanceof Value.Text base)
                            || !Values.truth(end).orElse(true)) {
                        return start;
                    }
                    return end instanceof Value.Text text
                            ? new Value.Text(base.text() + (text.text().startsWith(".") ? "" : ".") + text.text(), at)
                            : Values.likely(base, end.doubt().orElse(Value.Unknown.code(at)));
                }));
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
        return files.stream().map(file -> ResourceFiles.parse(tree, file)).toList();
    }

    /** The activity that AppAuth's own manifest adds. */
    private Stream<XmlElement> appAuth() {
        return variant.sections().stream()
                        .noneMatch(section -> section.placeholders().has("appAuthRedirectScheme"))
                ? Stream.empty()
                : Stream.of(ManifestFilters.schemeActivity(
                        "net.openid.appauth.RedirectUriReceiverActivity",
                        "${appAuthRedirectScheme}",
                        tree.at(module.script(), 1)));
    }
}
