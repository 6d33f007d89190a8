package whorl.source.code;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;
import whorl.source.script.Interpreter;
import whorl.source.script.Invocation;
import whorl.source.script.Language;
import whorl.source.script.ScriptScope;
import whorl.source.script.Table;
import whorl.source.script.Token;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** Follows a name in an app's code to the value that it is given. Only what a scope or an import gives is proved. */
public final class Constants {
    private static final int MOST_LOOKUPS = 2000;
    private static final int DEEPEST = 10;
    private static final int MOST_FILES = 40;
    private static final Set<String> DECLARES = Set.of("fun", "func", "function", "String");

    private final CodeIndex index;
    private final Target target;
    private final Set<String> following = new HashSet<>();
    private int lookups;

    /** Where the expression that is being read stands. Its names are looked up from there. */
    private @Nullable Site viewpoint;

    public Constants(CodeIndex index, Target target) {
        this.index = index;
        this.target = target;
    }

    JavaScriptImports imports() {
        return new JavaScriptImports(this, index, target);
    }

    Value evaluate(Path file, List<Token> tokens, int start) {
        return evaluate(new Site(file, tokens, start, null));
    }

    Value evaluate(Site start) {
        return from(
                start,
                () -> interpreter(start.file()).expressionAt(start.tokens(), start.index(), scope(start.file())));
    }

    Invocation arguments(Site call) {
        return from(call, () -> interpreter(call.file()).arguments(call.at(1), scope(call.file())));
    }

    /** The value that starts here, as the only argument of a call. */
    Invocation asArgument(Site start) {
        return new Invocation("", List.of(evaluate(start)), new Table(), placeOf(start), interpreter(start.file()));
    }

    Conditions.Reach reach(Site site) {
        return new Conditions(
                        condition -> from(
                                site, () -> interpreter(site.file()).expressionAt(condition, 0, scope(site.file()))),
                        target.development())
                .of(site);
    }

    private <T> T from(Site site, Supplier<T> work) {
        Site outer = viewpoint;
        viewpoint = site;
        try {
            return work.get();
        } finally {
            viewpoint = outer;
        }
    }

    private Location placeOf(Site site) {
        return index.tree().at(site.file(), site.at(0).line());
    }

    private Interpreter interpreter(Path file) {
        return new Interpreter(new CodeHost(target, this, file));
    }

    private ScriptScope scope(Path file) {
        return new ScriptScope(index.tree().shown(file), CodeIndex.language(file), null);
    }

    /** A name with its members, as seen from a file. */
    public Value resolve(List<String> path, Path file, Location at) {
        boolean member =
                path.size() > 1 && Set.of("this", "self", "Self", "widget").contains(path.get(0));
        List<String> names = member ? path.subList(1, path.size()) : path;
        Site site = viewpoint != null && viewpoint.file().equals(file) ? viewpoint : topOf(file);
        Value.Unknown unknown =
                new Value.Unknown(String.join(".", path) + ", which Whorl could not follow to a value", at);
        return follow(at + " " + path, unknown, () -> {
            Value value = members(variable(names.get(0), site, member, unknown), names.subList(1, names.size()));
            if (names.size() == 1 || !(value instanceof Value.Unknown)) {
                return value;
            }
            String last = names.get(names.size() - 1);
            List<Site> declared = names.subList(0, names.size() - 1).stream()
                    .filter(name -> Character.isUpperCase(name.charAt(0)))
                    .reduce((outer, inner) -> inner)
                    .map(owner -> membersOf(owner, last))
                    .orElse(List.of());
            return declared.isEmpty() ? value : valueOf(declared, unknown);
        });
    }

    Site topOf(Path file) {
        return new Site(file, index.tokens(file), -1, null);
    }

    /** Gives up past the limits, and on a name that leads back to itself. */
    Value follow(String key, Value.Unknown unknown, Supplier<Value> lookUp) {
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
                    value, option -> option instanceof Value.Text text ? propertyOf(text, name) : option.member(name));
        }
        return value;
    }

    private static Value propertyOf(Value.Text text, String name) {
        return switch (name) {
            case "isEmpty" -> new Value.Flag(text.text().isEmpty());
            case "isNotEmpty" -> new Value.Flag(!text.text().isEmpty());
            default -> Value.Unknown.code(text.location());
        };
    }

    /** Whether a file imports a class's static member by its name. */
    boolean importsMember(String owner, String name, Path file) {
        return index.sites(file, name).stream()
                .anyMatch(site -> site.outer() == null
                        && site.at(-2).is(owner)
                        && !site.at(1).is("("));
    }

    /** Firebase has the bundled file's client only once the app has started it with no options of its own. */
    Value clientOfFirebaseApp(Location at) {
        boolean started = plainFirebaseStarts().anyMatch(start -> !runsAfter(start, at));
        Value client = target.settings().firebaseClient();
        return started || client instanceof Value.Null
                ? client
                : Values.likely(
                        client,
                        new Value.Unknown(
                                "how Firebase is started, since the code has no plain FirebaseApp.configure() before it",
                                at));
    }

    /** Where iOS code surely starts Firebase from the bundled file. */
    public Optional<Location> plainFirebaseStart() {
        return plainFirebaseStarts()
                .filter(start -> reach(start) != Conditions.Reach.NO && reach(start) != Conditions.Reach.MAYBE)
                .findFirst()
                .map(this::placeOf);
    }

    private Stream<Site> plainFirebaseStarts() {
        return Stream.concat(
                index.sites(target, "FirebaseApp")
                        .filter(site -> site.at(2).is("configure")
                                && site.at(3).is("(")
                                && site.at(3).inner().isEmpty()),
                index.sites(target, "FIRApp")
                        .filter(site -> site.at(1).is("configure") || site.at(2).is("configure")));
    }

    /** Whether the statement comes later in a block that also holds the place. */
    private boolean runsAfter(Site statement, Location place) {
        return index.tree().at(statement.file(), place.line()).equals(place)
                && statement.tokens().get(0).line() <= place.line()
                && place.line() < statement.at(0).line();
    }

    Value variable(String name, Site from, boolean member, Value.Unknown unknown) {
        Scopes.Binding binding = Scopes.find(name, from, member).orElse(null);
        if (binding instanceof Scopes.Variable variable) {
            return valueOf(variable.declarations(), unknown);
        }
        if (binding instanceof Scopes.Parameter parameter) {
            return passedFor(name, parameter.brackets());
        }
        if (binding != null) {
            return unknown;
        }
        if (CodeIndex.language(from.file()) == Language.JAVASCRIPT && !member) {
            return imports().valueOf(name, from.file(), unknown);
        }
        List<Site> declared = declarationsOf(name).toList();
        boolean imports = index.sites(from.file(), name).stream()
                .anyMatch(site -> site.outer() == null
                        && site.at(-1).is(".")
                        && (site.at(1).startsLine() || site.at(1).is(";")));
        List<Site> visible = declared.stream()
                .filter(site -> !member && (imports || site.outer() == null))
                .toList();
        if (!visible.isEmpty()) {
            return valueOf(visible, unknown);
        }
        // It may be inherited, or be another class's member of the same name.
        return Values.likely(
                valueOf(declared, unknown),
                new Value.Unknown("which declaration of " + name + " is meant", unknown.location()));
    }

    private Value passedFor(String name, Site brackets) {
        Value.Unknown reason = new Value.Unknown("what its callers pass as " + name, placeOf(brackets));
        return Values.likely(
                Values.either(
                        new Callers(index, target, this)
                                .passedFor(name, brackets).stream()
                                        .filter(Constants::mayBeSet)
                                        .toList(),
                        reason),
                reason);
    }

    /** What a function of this file returns, if it takes no argument. A null for "not found" does not count. */
    Value returned(String function, Path file, Location at) {
        Value.Unknown unknown = new Value.Unknown(function + "(), which Whorl does not run", at);
        return follow(file + " " + function + "()", unknown, () -> {
            Value value = chosen(
                    index.sites(file, function).stream()
                            .flatMap(Constants::results)
                            .toList(),
                    unknown);
            return Values.either(
                    value.options().stream().filter(Constants::mayBeSet).toList(), unknown);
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
        return valueOf(membersOf(owner, name), Value.Unknown.code(at));
    }

    private List<Site> membersOf(String owner, String name) {
        return declarationsOf(name).filter(site -> Scopes.isIn(site, owner)).toList();
    }

    /** Those that lie in no function, in the files that the app can refer to. */
    private Stream<Site> declarationsOf(String name) {
        return index.filesWith(name).stream()
                .filter(file -> target.mayUse(file, index.tree()))
                .limit(MOST_FILES)
                .flatMap(file -> index.sites(file, name).stream())
                .filter(site -> Scopes.isMember(site) && (Scopes.isDeclaration(site) || isEnumConstant(site)));
    }

    private static boolean isEnumConstant(Site site) {
        return site.outer() != null
                && site.outer().at(-2).is("enum")
                && site.at(1).is("=");
    }

    /** The value of a variable, from its declarations and from each assignment that can see them. */
    Value valueOf(List<Site> declarations, Value.Unknown unknown) {
        List<Value> values = new ArrayList<>();
        for (Site declaration : declarations) {
            Conditions.Reach reach = reach(declaration);
            if (reach != Conditions.Reach.NO) {
                values.add(valueOf(declaration, unknown));
            }
        }
        return values.isEmpty()
                ? unknown
                : Values.either(values, new Value.Unknown("which of its declarations is built", unknown.location()));
    }

    private Value valueOf(Site declaration, Value.Unknown unknown) {
        String name = declaration.at(0).text();
        Site braces = declaration.outer();
        if (braces != null && Scopes.isPattern(braces)) {
            return members(
                    evaluate(braces.moved(2)),
                    List.of(declaration.at(-1).is(":") ? declaration.at(-2).text() : name));
        }
        Optional<Site> first = Scopes.valueAfter(declaration);
        List<Site> later = first.isPresent() && Scopes.isConstant(declaration) ? List.of() : assignments(declaration);
        if (later.isEmpty()) {
            return first.map(this::evaluate)
                    .map(value -> changedLater(value, declaration))
                    .orElseGet(() -> byConstructor(declaration, unknown));
        }
        Value.Unknown reason = new Value.Unknown("when " + name + " is assigned", placeOf(later.get(0)));
        // A local variable often starts empty, and gets its value further down.
        Value value = chosen(
                Stream.concat(later.stream(), first.filter(start -> mayBeSet(evaluate(start))).stream())
                        .toList(),
                reason);
        return Scopes.isMember(declaration) ? Values.likely(value, reason) : value;
    }

    /** An object whose members the file assigns to is no longer what its literal says. */
    private Value changedLater(Value value, Site declaration) {
        return !(value instanceof Table)
                ? value
                : index.sites(declaration.file(), declaration.at(0).text()).stream()
                        .filter(site -> (site.at(1).is(".")
                                        && (site.at(3).is("=")
                                                || (site.at(3).is(".")
                                                        && site.at(5).is("="))))
                                || (site.at(1).is("[") && site.at(2).is("="))
                                || (site.index() == 0
                                        && site.outer() != null
                                        && site.outer().at(-1).is("assign")))
                        .findFirst()
                        .map(site -> Values.likely(value, Value.Unknown.code(placeOf(site))))
                        .orElse(value);
    }

    /** For a field that Dart's {@code this.name} fills. */
    private Value byConstructor(Site field, Value.Unknown unknown) {
        return index.sites(field.file(), field.at(0).text()).stream()
                .filter(site -> site.at(-2).is("this") && site.outer() != null)
                .map(site -> requireNonNull(site.outer()))
                .map(outer -> outer.at(0).is("{") && outer.outer() != null ? outer.outer() : outer)
                .filter(brackets -> brackets.at(0).is("(")
                        && Scopes.isIn(field, brackets.at(-1).text()))
                .findFirst()
                .map(brackets -> passedFor(field.at(0).text(), brackets))
                .orElse(unknown);
    }

    private List<Site> assignments(Site declaration) {
        String name = declaration.at(0).text();
        return index.sites(declaration.file(), name).stream()
                .filter(site -> !Scopes.isDeclaration(site)
                        && (site.outer() == null || site.outer().at(0).is("{"))
                        && (!site.at(-1).is(".")
                                || site.at(-2).is("this")
                                || site.at(-2).is("self")))
                .filter(site -> Scopes.find(name, site, site.at(-1).is("."))
                        .filter(binding -> binding instanceof Scopes.Variable variable
                                && variable.declarations().stream().anyMatch(each -> each.isAt(declaration)))
                        .isPresent())
                .flatMap(site -> site.at(1).is("+=") ? Stream.of(site) : Scopes.valueAfter(site).stream())
                .toList();
    }

    /** The value that one of these gives. It is proved if the variant surely reaches them, and they agree. */
    private Value chosen(List<Site> starts, Value.Unknown reason) {
        List<Value> values = new ArrayList<>();
        for (Site start : starts) {
            Conditions.Reach reach = reach(start);
            if (reach != Conditions.Reach.NO) {
                values.add(reach == Conditions.Reach.YES ? evaluate(start) : Values.likely(evaluate(start), reason));
            }
        }
        return Values.either(values, reason);
    }

    private static boolean mayBeSet(Value value) {
        return Values.truth(value).orElse(true);
    }
}
