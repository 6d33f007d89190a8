package whorl.source.code;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import whorl.model.Location;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.source.files.ProjectTree;
import whorl.source.script.Interpreter;
import whorl.source.script.Invocation;
import whorl.source.script.Language;
import whorl.source.script.ScriptScope;
import whorl.source.script.Table;
import whorl.source.script.Token;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** Follows a name in an app's code to the value that it is given, in the same file or another. */
public final class Constants {
    private static final int MOST_LOOKUPS = 2000;
    private static final int DEEPEST = 8;
    private static final int MOST_FILES = 40;
    private static final Set<String> KEYWORDS =
            Set.of("const", "final", "val", "let", "var", "static", "String", "readonly", "get");

    private static final Set<String> DECLARES = Set.of("fun", "func", "function", "String");

    private final CodeIndex index;
    private final Target target;
    private final Set<String> following = new HashSet<>();
    private int lookups;

    public Constants(CodeIndex index, Target target) {
        this.index = index;
        this.target = target;
    }

    Value evaluate(Path file, List<Token> tokens, int start) {
        return interpreter(file).expressionAt(tokens, start, scope(file));
    }

    Invocation arguments(Site call) {
        return interpreter(call.file()).arguments(call.at(1), scope(call.file()));
    }

    /** The value that starts here, as the only argument of a call. */
    Invocation asArgument(Site start) {
        return new Invocation(
                "",
                List.of(evaluate(start.file(), start.tokens(), start.index())),
                new Table(),
                index.tree().at(start.file(), start.at(0).line()),
                interpreter(start.file()));
    }

    Conditions.Reach reach(Site site) {
        return new Conditions((tokens, start) -> evaluate(site.file(), tokens, start)).of(site);
    }

    private Interpreter interpreter(Path file) {
        return new Interpreter(new CodeHost(target, this, file));
    }

    private ScriptScope scope(Path file) {
        return new ScriptScope(index.tree().shown(file), CodeIndex.language(file), null);
    }

    /** A name with its members, as seen from a file. */
    public Value resolve(List<String> path, Path file, Location at) {
        List<String> names =
                path.size() > 1 && Set.of("this", "self").contains(path.get(0)) ? path.subList(1, path.size()) : path;
        Value.Unknown unknown =
                new Value.Unknown(String.join(".", path) + ", whose value is not written out in the project", at);
        return follow(file + " " + names, unknown, () -> {
            String last = names.get(names.size() - 1);
            Value value = members(variable(names.get(0), file, unknown), names.subList(1, names.size()));
            if (names.size() == 1 || !value.equals(unknown)) {
                return value;
            }
            return names.subList(0, names.size() - 1).stream()
                    .filter(name -> Character.isUpperCase(name.charAt(0)))
                    .reduce((outer, inner) -> inner)
                    .map(owner -> declaredIn(owner, last, at))
                    .filter(found -> !(found instanceof Value.Unknown other
                            && other.location().equals(at)))
                    .orElse(unknown);
        });
    }

    /** Gives up past the limits, and on a name that leads back to itself. */
    private Value follow(String key, Value.Unknown unknown, Supplier<Value> lookUp) {
        if (++lookups > MOST_LOOKUPS || following.size() >= DEEPEST || !following.add(key)) {
            return unknown;
        }
        try {
            return lookUp.get();
        } finally {
            following.remove(key);
        }
    }

    /** The file that flutter_dotenv is told to load. Null if no call shows it. */
    Value dotenvFile(Location at) {
        Value.Unknown which = new Value.Unknown("which call of dotenv.load runs", at);
        return follow("dotenv.load", which, () -> {
            List<Value> names = index.sites(target, "dotenv")
                    .filter(site -> site.at(2).is("load") && site.at(3).is("(") && reach(site) != Conditions.Reach.NO)
                    .map(site -> Values.orElse(
                            arguments(site.moved(2)).named().value("fileName"),
                            false,
                            () -> new Value.Text(".env", at)))
                    .toList();
            return names.isEmpty() ? Value.NULL : Values.either(names, which);
        });
    }

    static Value members(Value start, List<String> names) {
        Value value = start;
        for (String name : names) {
            value = Values.map(
                    value,
                    option -> option instanceof Value.Text text
                            ? Value.Unknown.code(text.location())
                            : option.member(name));
        }
        return value;
    }

    private Value variable(String name, Path file, Value.Unknown unknown) {
        List<Site> own = definitions(file, name);
        if (!own.isEmpty()) {
            return valueOf(own, unknown);
        }
        if (CodeIndex.language(file) == Language.JAVASCRIPT) {
            return imported(name, file, unknown);
        }
        // A plain name such as clientId may be a parameter, and a variable of that name elsewhere another thing.
        boolean telling = Texts.lower(name).matches(".*(web|server|google).*");
        List<Site> others = candidates(name)
                .flatMap(other -> definitions(other, name).stream())
                .filter(site -> telling || site.outer() == null || name.equals(name.toUpperCase(Locale.ROOT)))
                .toList();
        return valueOf(others, unknown);
    }

    /** What a function of this file returns, if it takes no argument. A null for "not found" does not count. */
    Value returned(String function, Path file, Location at) {
        Value.Unknown unknown = new Value.Unknown(function + "(), which Whorl does not run", at);
        return follow(file + " " + function + "()", unknown, () -> {
            List<Value> values = index.sites(file, function).stream()
                    .flatMap(Constants::results)
                    .filter(site -> reach(site) != Conditions.Reach.NO)
                    .flatMap(site -> evaluate(file, site.tokens(), site.index()).options().stream())
                    .filter(Constants::mayBeSet)
                    .toList();
            return Values.either(values, unknown);
        });
    }

    /** Where the name starts a function's declaration: the start of each value that it returns. */
    private static Stream<Site> results(Site name) {
        boolean declared = Stream.of(-1, -3)
                .anyMatch(back -> DECLARES.contains(name.at(back).text()));
        if (!declared || !name.at(1).is("(") || !name.at(1).inner().isEmpty()) {
            return Stream.empty();
        }
        for (int ahead = 2; ahead < 6 && !name.at(ahead).startsLine(); ahead++) {
            if (name.at(ahead).is("=") || name.at(ahead).is("=>")) {
                return Stream.of(name.moved(ahead + 1));
            }
            if (name.at(ahead).is("{")) {
                return name.moved(ahead).within(token -> token.is("return")).stream()
                        .map(site -> site.moved(1));
            }
        }
        return Stream.empty();
    }

    /** A constant of a class or object. */
    Value declaredIn(String owner, String name, Location at) {
        List<Site> sites = candidates(name)
                .flatMap(file -> definitions(file, name).stream())
                .filter(site -> isWithin(site, owner))
                .toList();
        return valueOf(sites, Value.Unknown.code(at));
    }

    private static boolean isWithin(Site site, String owner) {
        for (Site braces = site.outer(); braces != null; braces = braces.outer()) {
            for (int back = 1; back <= 8 && !braces.at(-back).is("{"); back++) {
                if (braces.at(-back).is(owner)
                        && Set.of("class", "object", "interface", "enum", "struct", "extension", "namespace")
                                .contains(braces.at(-back - 1).text())) {
                    return true;
                }
            }
        }
        return false;
    }

    private Stream<Path> candidates(String word) {
        return index.filesWith(word).stream()
                .filter(file -> target.mayUse(file, index.tree()))
                .limit(MOST_FILES);
    }

    private Value imported(String name, Path file, Value.Unknown unknown) {
        for (Site site : index.sites(file, name)) {
            Site braces = site.outer();
            if (braces != null
                    && braces.at(1).is("=")
                    && KEYWORDS.contains(braces.at(-1).text())
                    && !site.at(-1).is(":")) {
                return members(evaluate(file, braces.tokens(), braces.index() + 2), List.of(name));
            }
        }
        String module = importOf(name, file).orElse(null);
        if (module == null) {
            return unknown;
        }
        boolean byDefault =
                index.sites(file, name).stream().anyMatch(site -> site.at(-1).is("import"));
        if (byDefault && module.endsWith(".json")) {
            return ProjectTree.resolve(ProjectTree.parent(file), module)
                    .filter(index.tree()::has)
                    .map(json -> evaluate(json, index.tokens(json), 0))
                    .orElse(unknown);
        }
        List<Path> files = index.filesWith(byDefault ? "default" : name).stream()
                .filter(other -> target.mayUse(other, index.tree()))
                .toList();
        List<Path> named = filesOf(module, file, files);
        List<Value> values = new ArrayList<>();
        for (Path other : named) {
            if (byDefault) {
                index.sites(other, "default").stream()
                        .filter(site -> site.at(-1).is("export"))
                        .forEach(site -> values.add(evaluate(other, site.tokens(), site.index() + 1)));
            } else {
                values.add(resolve(List.of(name), other, unknown.location()));
            }
        }
        return Values.either(values, unknown);
    }

    /** A module's files. Angular swaps environment.prod.ts in for a release, and Metro prefers name.android.js. */
    private List<Path> filesOf(String module, Path from, List<Path> files) {
        String tail = "/" + module.replaceAll("\\.[jt]sx?$", "").replaceFirst("^([@~#]\\w*/|(\\.{1,2}/)+)", "");
        String exact = module.startsWith(".")
                ? ProjectTree.resolve(ProjectTree.parent(from), module.replaceAll("\\.[jt]sx?$", ""))
                        .map(Path::toString)
                        .orElse("")
                        .replace(File.separatorChar, '/')
                : tail;
        List<String> suffixes = List.of(
                "." + Words.of(target.platform()), ".native", target.development() ? ".dev" : ".prod", "", "/index");
        for (String suffix : suffixes) {
            List<Path> found = files.stream()
                    .filter(file -> file.toString()
                            .replace(File.separatorChar, '/')
                            .replaceFirst("\\.\\w+$", "")
                            .endsWith(exact + suffix))
                    .toList();
            List<Path> own = found.stream()
                    .filter(file -> file.startsWith(target.app().folder()))
                    .toList();
            if (!found.isEmpty()) {
                return own.isEmpty() ? found : own;
            }
        }
        return List.of();
    }

    /** The module that a JavaScript file imports a name from. */
    Optional<String> importOf(String name, Path file) {
        List<Token> tokens = index.tokens(file);
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is("from")
                    && Token.at(tokens, i + 1).kind() == Token.Kind.STRING
                    && (Token.at(tokens, i - 1).is(name)
                            || Token.at(tokens, i - 3).is(name)
                            || Token.at(tokens, i - 1).inner().stream().anyMatch(part -> part.is(name)))) {
                return Optional.of(Site.text(tokens.get(i + 1)));
            }
        }
        return Optional.empty();
    }

    /** The places where a name is given a value, each at the start of that value. */
    private List<Site> definitions(Path file, String name) {
        List<Site> found = new ArrayList<>();
        for (Site site : index.sites(file, name)) {
            int sign = 1;
            if (site.at(1).is(":") && KEYWORDS.contains(site.at(-1).text())) {
                while (sign < 8
                        && !site.at(sign).is("=")
                        && !site.at(sign).is(",")
                        && !site.at(sign).startsLine()) {
                    sign++;
                }
            }
            boolean member = site.at(-1).is(".")
                    && !site.at(-2).is("this")
                    && !site.at(-2).is("self");
            boolean gives = site.at(sign).is("=")
                    || (site.at(-1).is("get") && site.at(1).is("=>"));
            boolean passesOn = site.at(sign + 1).is(name) && !site.at(sign + 2).is(".");
            if (gives && !member && !passesOn) {
                found.add(new Site(file, site.tokens(), site.index() + sign + 1, site.outer()));
            }
        }
        return found;
    }

    private Value valueOf(List<Site> definitions, Value.Unknown unknown) {
        List<Value> values = definitions.stream()
                .filter(site -> reach(site) != Conditions.Reach.NO)
                .map(site -> evaluate(site.file(), site.tokens(), site.index()))
                .toList();
        // A variable often starts empty, and gets its value further down.
        List<Value> set = values.stream().filter(Constants::mayBeSet).toList();
        return Values.either(
                set.isEmpty() || values.stream().anyMatch(Value.Flag.class::isInstance) ? values : set, unknown);
    }

    private static boolean mayBeSet(Value value) {
        return Values.truth(value).orElse(true);
    }
}
