package whorl.source.code;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.Probe.Answer;
import whorl.model.Words;
import whorl.source.files.ProjectTree;
import whorl.source.script.Value;

/** Reads the lists of plugins that {@code cap sync} writes into the native projects. */
record CapacitorSync(
        ProjectTree tree, Target target, @Nullable CapacitorConfig config) {
    private static final Pattern LINE_COMMENT = Pattern.compile("(?m)^[ \\t]*+(?://|#).*+");

    /** Null where no list has been written, since a build then has to sync first. */
    @Nullable
    Answer lists(String npmName) {
        if (config != null && leavesOut(config, npmName)) {
            return new Answer(false, config.placeOf("includePlugins"));
        }
        Path app = target.app().folder();
        if (target.isAndroid()) {
            String module = ":" + npmName.replace("@", "").replace('/', '-');
            return tree.first(app, "android/app/capacitor.build.gradle")
                    .map(list -> tree.first(app, "android/app/build.gradle", "android/app/build.gradle.kts")
                            .filter(script -> !holds(script, "capacitor.build.gradle"))
                            .orElse(list))
                    .map(file -> new Answer(holds(file, module), tree.at(file, 1)))
                    .orElse(null);
        }
        boolean installed = tree.has(app.resolve("ios/App/Podfile.lock"));
        return tree.first(app, "ios/App/Podfile", "ios/App/CapApp-SPM/Package.swift")
                .filter(file -> installed || holds(file, "path: \"../"))
                .map(file -> new Answer(holds(file, "/" + npmName), tree.at(file, 1)))
                .orElse(null);
    }

    private boolean leavesOut(CapacitorConfig settings, String npmName) {
        Value own = settings.at(Words.of(target.platform()) + ".includePlugins");
        Value list = own instanceof Value.Null ? settings.at("includePlugins") : own;
        return list instanceof Value.Items
                && list.asList().stream()
                        .noneMatch(item -> item.asText().map(npmName::equals).orElse(true));
    }

    private boolean holds(Path file, String text) {
        return LINE_COMMENT.matcher(tree.textOrEmpty(file)).replaceAll("").contains(text);
    }
}
