package whorl.source.gradle;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import whorl.artifact.KeyFile;
import whorl.artifact.KeyFileReader;
import whorl.io.FileAccess;
import whorl.model.Certificate;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.SourceVariant.Setting;
import whorl.source.files.Computer;
import whorl.source.files.ProjectTree;
import whorl.source.script.Value;
import whorl.source.variant.VariantBuilder;

/** Finds the certificate that would sign a variant. A password is used to open its keystore, and for nothing else. */
final class SigningKeys {
    private static final String INJECTED = "android.injected.signing.store.file";
    private static final Pattern SIGNS_LATER =
            Pattern.compile("android\\.injected\\.signing|sign-android-release|apksigner\\W++sign");

    private final ProjectTree tree;
    private final Computer computer;
    private final Map<Path, KeyFile> opened = new HashMap<>();
    private final Optional<Location> pipeline;

    SigningKeys(ProjectTree tree, Computer computer) {
        this.tree = tree;
        this.computer = computer;
        pipeline = tree.under(tree.root()).stream()
                .filter(file -> ProjectTree.name(file).equals("Fastfile")
                        || (file.toString().contains(".github")
                                && ProjectTree.name(file).matches(".*\\.ya?ml")))
                .flatMap(file -> {
                    String text = tree.textOrEmpty(file);
                    return SIGNS_LATER
                            .matcher(text)
                            .results()
                            .limit(1)
                            .map(found -> tree.at(file, ProjectTree.lineOf(text, found.start())));
                })
                .findFirst();
    }

    Optional<Certificate> of(GradleVariant variant, VariantBuilder out) {
        GradleModule module = variant.module();
        Section.Setting setting = variant.setting("signingConfig").orElse(null);
        boolean ownChoice = setting != null && setting.location().line() != Section.BY_DEFAULT;
        Location at = setting != null && ownChoice
                ? setting.location()
                : variant.type().location();
        out.place(Setting.SIGNING_KEY, at);
        Value.Unknown doubt = module.lateWrites()
                .of("signingConfig")
                .or(() -> module.lateWrites().of("storeFile"))
                .or(() -> module.logicWrites().late("signingConfig"))
                .or(module::unreadScript)
                .or(() -> module.rootProperty(INJECTED) instanceof Value.Text injected
                        ? Optional.of(new Value.Unknown("the Gradle property " + INJECTED, injected.location()))
                        : Optional.empty())
                .or(() -> ownChoice ? Optional.empty() : module.earlyWrite("signingConfig"))
                .or(() -> setting == null ? Optional.empty() : setting.value().doubt())
                .orElse(null);
        if (doubt != null) {
            out.unknown(Setting.SIGNING_KEY, "signingConfig", ownChoice ? at : doubt.location(), doubt);
            return Optional.empty();
        }
        Section config = setting != null && setting.value() instanceof Section section ? section : null;
        // Templates leave the debug key on release. Another build type has it by choice.
        boolean template = config != null
                && config.name().equals("debug")
                && variant.type().name().equals("release");
        if (!out.development() && (config == null || template)) {
            Location service = tree.first(module.app().folder(), "eas.json")
                    .map(file -> tree.at(file, 1))
                    .or(() -> pipeline)
                    .orElse(null);
            if (service != null) {
                return unknown(out, "The key is supplied when the app is built, as " + service + " shows.", at);
            }
        }
        if (config == null) {
            return unknown(
                    out,
                    "The build type " + variant.type().name() + " in " + at.file()
                            + " has no signingConfig, so its key is chosen outside the project, as"
                            + " in Android Studio's wizard.",
                    at);
        }
        noteOutranked(variant, config, out);
        return read(config, module, out, at);
    }

    /** People expect a flavour's key to sign, but a build type's debug key comes first. */
    private static void noteOutranked(GradleVariant variant, Section used, VariantBuilder out) {
        for (Section flavour : variant.flavours()) {
            if (used.name().equals("debug")
                    && flavour.value("signingConfig") instanceof Section meant
                    && !meant.name().equals("debug")) {
                String type = variant.type().name();
                String form = ProjectTree.name(variant.module().script()).endsWith(".kts")
                        ? "buildTypes.getByName(\"%s\").signingConfig = signingConfigs.getByName(\"%s\")"
                        : "buildTypes.%s.signingConfig = signingConfigs.%s";
                out.unknown(
                        Setting.FLAVOUR_KEY,
                        "The debug key of the build type " + type + " outranks the key of the flavour " + flavour.name()
                                + ". To sign with the flavour's, end the android block with: "
                                + form.formatted(type, meant.name()),
                        flavour.location());
                return;
            }
        }
    }

    private Optional<Certificate> read(Section config, GradleModule module, VariantBuilder out, Location chosenAt) {
        Value store = config.value("storeFile");
        Location at = config.setting("storeFile").map(Section.Setting::location).orElse(chosenAt);
        Value.Unknown doubt = store.doubt()
                .or(() -> store instanceof Value.Null
                        ? module.earlyWrite("storeFile").or(config::condition)
                        : Optional.empty())
                .orElse(null);
        if (doubt != null) {
            out.unknown(Setting.SIGNING_KEY, "storeFile", at, doubt);
            return Optional.empty();
        }
        boolean standard = config.name().equals("debug")
                && (!(store instanceof Value.FilePath named)
                        || ProjectTree.name(named.path()).equals("debug.keystore"));
        Path file = store instanceof Value.FilePath named ? named.path() : null;
        if (file == null && standard) {
            file = computer.debugKeystore().orElse(null);
        }
        if (file == null || !mayRead(file, store instanceof Value.FilePath)) {
            if (standard) {
                out.signsWithDebugKey();
            }
            if (file != null) {
                return unknown(out, "The keystore " + tree.shown(file) + ", named at " + at + ", is not there.", at);
            }
            return unknown(
                    out,
                    standard
                            ? "This computer has no debug keystore yet."
                            : "The signing config " + config.name() + " at " + config.location()
                                    + " names no keystore.",
                    at);
        }
        try {
            String alias = config.value("keyAlias").asText().orElse(null);
            List<KeyFile.Entry> keys = open(file, config.value("storePassword")).entries().stream()
                    .filter(entry -> alias == null || alias.equalsIgnoreCase(entry.alias()))
                    .toList();
            return keys.size() == 1
                    ? Optional.of(keys.get(0).certificate())
                    : unknown(
                            out,
                            "The keystore " + tree.shown(file)
                                    + (keys.isEmpty()
                                            ? " has no key with the alias " + alias + "."
                                            : " has several keys, and keyAlias does not say which signs."),
                            at);
        } catch (InputException e) {
            if (standard) {
                out.signsWithDebugKey();
            }
            return unknown(out, "The keystore could not be opened: " + e.getMessage() + ".", at);
        }
    }

    /** A keystore is often kept outside the project, and named by its path. But no link or network path is followed. */
    private boolean mayRead(Path file, boolean named) {
        return !named
                || (file.startsWith(tree.root())
                        ? tree.has(file)
                        : !file.toString().startsWith("\\\\") && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS));
    }

    private KeyFile open(Path file, Value password) {
        return opened.computeIfAbsent(
                file,
                key -> new KeyFileReader((name, attempt) -> attempt > 1
                                ? Optional.empty()
                                : password.asText().map(String::toCharArray))
                        .read(tree.shown(file), FileAccess.read(file, ProjectTree.LARGEST_FILE))
                        .orElseThrow(() ->
                                new InputException(tree.shown(file) + " is not a keystore; it may be encrypted")));
    }

    private static Optional<Certificate> unknown(VariantBuilder out, String message, Location at) {
        out.unknown(Setting.SIGNING_KEY, message, at);
        return Optional.empty();
    }
}
