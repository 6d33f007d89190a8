package whorl.source.internal.env;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.model.Texts;
import whorl.source.files.EnvFiles;
import whorl.source.files.ProjectTree;
import whorl.source.files.internal.EnvSyntax;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** What one build finds when it starts: its process's variables and the app's .env files. */
public final class BuildProcess {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{(\\w++)}|\\$(\\w++)(?![-.:}])");
    private static final int MOST_REFERENCES = 32;
    private static final int LONGEST_VALUE = 8192;

    private final EnvFiles env;
    private final ProjectTree tree;
    private final Platform platform;
    private final boolean development;
    private final Optional<EasProfiles> eas;
    private final Table process = new Table();
    private int references;

    /** An app with an eas.json is taken to be released through EAS, and developed on this computer. */
    public BuildProcess(EnvFiles env, Platform platform, boolean development) {
        this.env = env;
        this.platform = platform;
        this.development = development;
        tree = env.tree();
        eas = development ? Optional.empty() : EasProfiles.in(tree, env.folder());
        eas.ifPresent(profiles -> process.putAll(profiles.variables(env.inputs().profile(), platform)));
        process.putAll(env.inputs().given());
    }

    public String mode() {
        return development ? "development" : "production";
    }

    /** A variable of the process itself. Null if nothing shows that it is set. */
    public Value own(String key) {
        return process.value(key);
    }

    /** As Expo loads it, for app.config.js. */
    public Value expo(String key, Location at) {
        return layered(expoFiles(".env", mode()), EnvSyntax.EXPO, true, key, at);
    }

    public static List<String> expoFiles(String base, String mode) {
        return List.of(base + "." + mode + ".local", base + ".local", base + "." + mode, base);
    }

    /** From the process, else from the first of the files that sets it. Null if none does. */
    public Value layered(List<String> names, EnvSyntax syntax, boolean expands, String key, Location at) {
        Table merged = new Table();
        for (String name : Lists.reverse(names)) {
            if (tree.has(path(name)) && ignoredBy(name).isEmpty()) {
                Table file = env.file(name, syntax, at);
                // A file that may hold more than was read may also replace what the weaker ones set.
                file.value("").doubt().ifPresent(merged::putAll);
                merged.putAll(file);
            }
        }
        references = 0;
        return Values.orElse(own(key), false, () -> expands ? expanded(merged.value(key), merged) : merged.value(key));
    }

    /** One file, which has to be there. */
    public Table file(String name, EnvSyntax syntax, Location namedAt) {
        Optional<Path> list = ignoredBy(name);
        if (list.isEmpty()) {
            return env.file(name, syntax, namedAt);
        }
        Table none = new Table();
        none.open(new Value.Unknown(name + ", which " + tree.shown(list.get()) + " keeps from EAS builds", namedAt));
        return none;
    }

    /** dotenv passes over a file that is not there. */
    Table fileIfPresent(String name, Location namedAt) {
        return tree.has(path(name)) && ignoredBy(name).isEmpty() ? env.file(name, namedAt) : new Table();
    }

    /** What a loader's answer means: a variable that no file sets may still be set outside. */
    public Value orUnset(Value value, String key, Location at) {
        return Values.orElse(value, false, () -> unset(key, at));
    }

    private Value unset(String key, Location at) {
        if (eas.filter(profiles -> profiles.isSwitch(key, platform)).isPresent()) {
            return Value.NULL;
        }
        List<String> others = env.setting(key).stream()
                .map(name -> name
                        + ignoredBy(name)
                                .map(list -> " (ignored by " + tree.shown(list) + ")")
                                .orElse(""))
                .toList();
        String cause = others.isEmpty()
                ? ", which no .env file in the folder sets"
                : ", which is set only where this build does not look: " + Texts.list(others);
        if (development && EasProfiles.in(tree, env.folder()).isPresent()) {
            cause += "; code that a development server serves gets no variable from eas.json";
        }
        return new Value.Unknown(
                "the variable " + key + cause + (eas.isPresent() ? "; it may be kept at EAS" : ""), at);
    }

    private Path path(String name) {
        return ProjectTree.resolve(env.folder(), name).orElse(env.folder());
    }

    private Optional<Path> ignoredBy(String name) {
        return eas.flatMap(profiles -> EasUpload.ignoredBy(tree, env.folder(), path(name)));
    }

    private Value expanded(Value value, Table files) {
        return Values.map(
                value,
                option -> option instanceof Value.Text text && text.text().contains("$")
                        ? expandedText(text, files)
                        : option);
    }

    private Value expandedText(Value.Text text, Table files) {
        Value.Unknown unknown = new Value.Unknown("another variable (" + text.location() + ")", text.location());
        if (REFERENCE.matcher(text.text()).replaceAll("").contains("$")
                || text.text().contains("\\")) {
            return unknown;
        }
        StringBuilder result = new StringBuilder();
        Optional<Value.Unknown> doubt = Optional.empty();
        Matcher reference = REFERENCE.matcher(text.text());
        while (reference.find()) {
            if (++references > MOST_REFERENCES || result.length() > LONGEST_VALUE) {
                return unknown;
            }
            String name = requireNonNullElse(reference.group(1), reference.group(2));
            Value part = Values.orElse(own(name), true, () -> expanded(files.value(name), files));
            if (!(part.likeliest() instanceof Value.Text known) || known.text().contains("$")) {
                return part.doubt().orElse(unknown);
            }
            doubt = doubt.or(part::doubt);
            reference.appendReplacement(result, Matcher.quoteReplacement(known.text()));
        }
        Value whole = new Value.Text(reference.appendTail(result).toString(), text.location());
        return doubt.map(reason -> Values.likely(whole, reason)).orElse(whole);
    }
}
