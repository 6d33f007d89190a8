package whorl.source.gradle;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import whorl.model.AppCode;
import whorl.model.FoundClientId;
import whorl.model.SourceVariant;
import whorl.source.code.CodeIndex;
import whorl.source.files.ProjectTree;
import whorl.source.script.Value;

/** Flutter shrinks a release's resources unless told not to, and its sign-in plugin looks the web client up by name. */
record FlutterShrinking(GradleVariant variant, CodeIndex index) {
    private static final String RESOURCE = "default_web_client_id";
    private static final Pattern USE = Pattern.compile("\\bR\\.string\\." + RESOURCE + "\\b");

    /** Present where the app relies on that resource and nothing keeps it. */
    Optional<SourceVariant.Unknown> risk(AppCode code) {
        ProjectTree tree = index.tree();
        GradleModule module = variant.module();
        boolean relies = !code.clientIds().isEmpty()
                && code.clientIds().stream().allMatch(id -> id.origin() == FoundClientId.Origin.WEB_SETTING);
        if (!relies
                || variant.isForDevelopment()
                || variant.type().value("shrinkResources").equals(new Value.Flag(false))) {
            return Optional.empty();
        }
        return module.app()
                .flutterPluginWithoutKeepRule(tree)
                .filter(version -> !isKept())
                .map(version -> new SourceVariant.Unknown(
                        SourceVariant.Setting.WEB_CLIENT,
                        "The code passes no serverClientId, and with google_sign_in_android " + version
                                + " resource shrinking can remove " + RESOURCE
                                + " from the build. Version 7.2.16 keeps it.",
                        tree.find(module.app().folder().resolve("pubspec.lock"), "google_sign_in_android:")));
    }

    /** By a keep rule, or by a use in the manifest or the native code. */
    private boolean isKept() {
        return variant.sourceSets().stream()
                .flatMap(set -> index
                        .tree()
                        .under(variant.module().folder().resolve("src").resolve(set))
                        .stream())
                .anyMatch(this::keeps);
    }

    private boolean keeps(Path file) {
        String name = ProjectTree.name(file);
        if (name.endsWith(".xml")) {
            return ResourceFiles.keeps(ResourceFiles.parse(index.tree(), file), RESOURCE);
        }
        return name.matches(".*\\.(kt|java)")
                && USE.matcher(ScriptText.of(index.tokens(file))).find();
    }
}
