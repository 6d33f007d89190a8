package whorl.source.code;

import java.nio.file.Path;
import java.util.Optional;
import whorl.model.Framework;
import whorl.model.Location;
import whorl.source.files.ProjectTree;
import whorl.source.internal.env.ConfigVariables;
import whorl.source.script.Value;

/** Capacitor's config file, as one variant sees it. */
record CapacitorConfig(ProjectTree tree, Path file, Value root) {
    static Optional<CapacitorConfig> of(ProjectTree tree, Target target) {
        return tree.first(target.app().folder(), "capacitor.config.ts", "capacitor.config.js", "capacitor.config.json")
                .filter(file -> target.app().framework() == Framework.CAPACITOR)
                .map(file -> new CapacitorConfig(
                        tree,
                        file,
                        JavaScriptConfig.read(
                                tree,
                                file,
                                ConfigVariables.ofCapacitor(target.app().env(), target.platform()),
                                Value.NULL)));
    }

    Value at(String path) {
        Value value = root;
        for (String name : path.split("\\.")) {
            value = value.member(name);
        }
        return value;
    }

    /** The line of the deepest part of the path that is written. */
    Location placeOf(String path) {
        String text = tree.textOrEmpty(file);
        int offset = 0;
        for (String name : path.split("\\.")) {
            offset = Math.max(offset, text.indexOf(name, offset));
        }
        return tree.at(file, ProjectTree.lineOf(text, offset));
    }
}
