package whorl.source.gradle;

import java.util.Optional;
import java.util.regex.Pattern;
import whorl.source.files.ProjectTree;
import whorl.source.internal.packages.Packages;
import whorl.source.script.Value;

/** react-native-config hands its variables to JavaScript from the BuildConfig class, which it looks up by name. */
record BuildConfigLookup(GradleVariant variant, Value namespace) {
    static final String RESOURCE = "build_config_package";
    private static final String TRIES_NAMESPACE_FROM = "1.7.1";
    private static final Pattern KEEP =
            Pattern.compile("(?m)^[ \\t]*+-keep[^#{\\r\\n]{0,80}?\\bclass\\s++([\\w.*]{1,200}+)");

    /** Present where the lookup may fail, which leaves each variable undefined. */
    Optional<Value.Unknown> doubt(Value resource, Value appId) {
        GradleModule module = variant.module();
        ProjectTree tree = module.build().tree();
        if (!(namespace instanceof Value.Text own)) {
            return Optional.empty();
        }
        Value sought = resource instanceof Value.Null ? appId : resource;
        if (sought instanceof Value.Text other
                && !other.text().equals(own.text())
                && Packages.in(tree, module.app().folder()).isKeptBelow("react-native-config", TRIES_NAMESPACE_FROM)) {
            return Optional.of(new Value.Unknown(
                    "the BuildConfig class, which react-native-config looks for in " + other.text()
                            + " until the string resource " + RESOURCE + " is " + own.text(),
                    other.location()));
        }
        String name = own.text() + ".BuildConfig";
        boolean shrunk = variant.type().value("minifyEnabled").equals(new Value.Flag(true));
        return shrunk && !isKept(name, tree)
                ? Optional.of(new Value.Unknown(
                        "the class " + name + ", which react-native-config needs and no ProGuard rule keeps",
                        own.location()))
                : Optional.empty();
    }

    private boolean isKept(String name, ProjectTree tree) {
        return tree.under(variant.module().build().folder()).stream()
                .filter(file -> ProjectTree.name(file).matches(".*\\.pro|proguard.*"))
                .flatMap(file -> KEEP.matcher(tree.textOrEmpty(file)).results())
                .anyMatch(rule -> covers(rule.group(1), name));
    }

    /** A lone star is left out, since such rules pick their classes by a supertype or an annotation. */
    private static boolean covers(String pattern, String name) {
        int star = pattern.indexOf('*');
        if (star < 0) {
            return pattern.equals(name);
        }
        String start = pattern.substring(0, star);
        String end = pattern.substring(pattern.lastIndexOf('*') + 1);
        return !(start + end).isEmpty() && name.startsWith(start) && name.endsWith(end);
    }
}
