package whorl.source.code;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.source.files.ProjectTree;
import whorl.source.script.Language;

/** Finds JavaScript and Dart functions that no running code names. Those that a framework calls by itself do not count. */
record UnusedFunctions(CodeIndex index, Target target) {
    private static final int LONGEST_HEAD = 10;
    private static final int MOST_CALLERS = 8;
    private static final Pattern LIFE_CYCLE = Pattern.compile("(ng|ion|component|can)[A-Z].*|constructor|render");
    private static final Pattern SIGN_OUT =
            Pattern.compile("(?i)(?!.*(sign|log)_?in(?!g)).*((sign|log)_?out|revoke).*");
    private static final Pattern SET_UP = Pattern.compile("(init|configure|set[uU]p).*");

    private static final Set<String> NO_DART_FUNCTION = Set.of("main", "if", "for", "while", "switch", "catch");

    /** Whether one of the functions around the place is unused, or its whole file. */
    boolean surround(Site site) {
        return around(site).findAny().isPresent()
                || isForSignOut(site)
                || isInUnusedDefaultExport(site)
                || new ImportedFiles(index, target).isNeverImported(site.file());
    }

    /** Whether one of the functions around the place is unused, whatever imports its file. */
    boolean enclose(Site site) {
        return around(site).findAny().isPresent();
    }

    /** Whether another file imports such a function, and so was meant to call it. */
    boolean areImportedAround(Site site) {
        return around(site)
                .anyMatch(name -> index.sites(target, name.at(0).text())
                        .anyMatch(use -> !use.file().equals(name.file())));
    }

    private Stream<Site> around(Site site) {
        return functionsAround(site).filter(name -> isUnused(name, new HashSet<>()));
    }

    /** The names of the functions around a place, from the inside out. */
    static Stream<Site> functionsAround(Site site) {
        return Stream.iterate(site.outer(), Objects::nonNull, Site::outer)
                .filter(braces -> braces.at(0).is("{"))
                .flatMap(braces -> nameOf(braces).stream());
    }

    /** Whether only functions that are unused themselves name it. {@code taken} holds the names that are taken to be so. */
    private boolean isUnused(Site name, Set<String> taken) {
        String word = name.at(0).text();
        if (taken.contains(word)) {
            return true;
        }
        if (taken.size() >= MOST_CALLERS) {
            return false;
        }
        taken.add(word);
        return index.sites(target, word)
                .allMatch(use -> use.isAt(name)
                        || isOnlyListed(use)
                        || (use.at(-1).is("default") && isDefaultExportUnused(use.file()))
                        || isForBackground(use)
                        || isForSignOut(use)
                        || isOfAnotherClass(use, name)
                        || isSetUpMethod(use)
                        || isFreeFunctionBeside(use, name)
                        || isInUnusedCaller(use, taken));
    }

    /** A component's template calls its functions unseen, and so does the class that a method overrides. */
    private boolean isInUnusedCaller(Site use, Set<String> taken) {
        return !use.at(-2).is("super")
                && !ProjectTree.name(use.file()).matches(".*\\.(vue|svelte)")
                && functionsAround(use)
                        .findFirst()
                        .filter(caller -> isUnused(caller, taken))
                        .isPresent();
    }

    /**
     * The declaration of a JavaScript method that is named for set-up. Others may be called by a template or a
     * framework.
     */
    private static boolean isSetUpMethod(Site name) {
        return CodeIndex.language(name.file()) == Language.JAVASCRIPT
                && SET_UP.matcher(name.at(0).text()).matches()
                && name.outer() != null
                && Scopes.isMember(name)
                && Stream.of(".", "?.", "=").noneMatch(name.at(-1)::is)
                && (name.at(1).is("(") || name.at(1).is("="));
    }

    /** A JavaScript method is called on its object, so a bare call of that name is another function's. */
    private static boolean isFreeFunctionBeside(Site use, Site method) {
        return isSetUpMethod(method)
                && use.at(1).is("(")
                && !use.at(-1).is(".")
                && !use.at(-1).is("?.");
    }

    /** Whether it is in a JavaScript method, not named for set-up, that neither code nor a template names. */
    boolean areUnnamedAround(Site site) {
        return CodeIndex.language(site.file()) == Language.JAVASCRIPT
                && Stream.iterate(site.outer(), Objects::nonNull, Site::outer)
                        .filter(braces -> braces.at(0).is("{"))
                        .flatMap(braces -> parametersOf(braces).stream())
                        .map(parameters -> parameters.moved(-1))
                        .filter(name -> name.at(0).isName() && name.outer() != null && Scopes.isMember(name))
                        .map(name -> name.at(0).text())
                        .anyMatch(name -> !LIFE_CYCLE.matcher(name).matches()
                                && index.sites(target, name).limit(2).count() == 1
                                && !isInTemplate(name));
    }

    private boolean isInTemplate(String name) {
        return index.tree().under(target.app().folder()).stream()
                .filter(file -> ProjectTree.name(file).matches(".*\\.(html|vue|svelte)"))
                .anyMatch(file -> index.tree().textOrEmpty(file).contains(name));
    }

    /** In the body of a function that is written out behind "export default". */
    private boolean isInUnusedDefaultExport(Site site) {
        Site top = Stream.iterate(site, each -> each != null, Site::outer)
                .reduce((inner, outer) -> outer)
                .orElse(site);
        return top.at(0).is("{")
                && parametersOf(top)
                        .filter(parameters -> IntStream.rangeClosed(1, 4)
                                .anyMatch(back -> parameters.at(-back).is("default")))
                        .isPresent()
                && isDefaultExportUnused(site.file());
    }

    /** Only where files import it, since a framework loads an entry or a route by itself. */
    private boolean isDefaultExportUnused(Path file) {
        List<Site> imports = new ImportedFiles(index, target).defaultImports(file);
        return !imports.isEmpty()
                && imports.stream()
                        .allMatch(name -> index.sites(name.file(), name.at(0).text()).stream()
                                .allMatch(UnusedFunctions::isOnlyListed));
    }

    /** What only a sign-out sets up comes too late for the first sign-in. */
    private static boolean isForSignOut(Site use) {
        return functionsAround(use)
                .limit(1)
                .anyMatch(name -> SIGN_OUT.matcher(name.at(0).text()).matches());
    }

    /** Firebase Messaging runs such a handler apart from the app, so what it sets up is not there for a sign-in. */
    private static boolean isForBackground(Site use) {
        Site arguments = use.outer();
        return arguments != null && arguments.at(-1).is("onBackgroundMessage");
    }

    /** In Dart, Other.name is not this class's static function of that name. */
    private static boolean isOfAnotherClass(Site use, Site name) {
        Optional<String> owner = Optional.ofNullable(name.outer()).flatMap(Scopes::typeName);
        return CodeIndex.language(name.file()) == Language.DART
                && use.at(-1).is(".")
                && use.at(-2).isName()
                && Character.isUpperCase(use.at(-2).text().charAt(0))
                && owner.filter(type -> !use.at(-2).is(type)).isPresent();
    }

    /** In an import or export under its own name, or as a statement with no brackets. Neither runs it. */
    static boolean isOnlyListed(Site use) {
        if (use.at(1).is(";")
                && (use.at(-1).is(";") || use.at(0).startsLine())
                && !use.at(-1).is("default")
                && !use.at(-1).is("=")) {
            return true;
        }
        if (use.at(-1).is("import")) {
            return true;
        }
        Site list = use.outer();
        return list != null
                && list.at(0).is("{")
                && !use.at(1).is("as")
                && (list.at(-1).is("import")
                        || list.at(-1).is("export")
                        || list.at(1).is("from"));
    }

    private static Optional<Site> parametersOf(Site body) {
        return IntStream.rangeClosed(1, LONGEST_HEAD)
                .mapToObj(back -> body.moved(-back))
                .takeWhile(site -> Stream.of("{", ";", "=", "class").noneMatch(site.at(0)::is))
                .filter(site -> site.at(0).is("("))
                .findFirst();
    }

    private static Optional<Site> nameOf(Site body) {
        Optional<Site> parameters = parametersOf(body);
        return switch (CodeIndex.language(body.file())) {
            case JAVASCRIPT -> parameters.flatMap(brackets -> javaScriptName(brackets, body));
            case DART -> parameters.map(brackets -> brackets.moved(-1)).filter(UnusedFunctions::isDartName);
            default -> Optional.empty();
        };
    }

    private static Optional<Site> javaScriptName(Site parameters, Site body) {
        if (body.at(-1).is("=>")) {
            Site sign = skipAsync(parameters.moved(-1));
            return Optional.of(sign.moved(-1))
                    .filter(name -> sign.at(0).is("=") && (name.at(-1).is("const") || isSetUpMethod(name)));
        }
        Site name = parameters.moved(-1);
        Site before = skipAsync(name.moved(-2));
        boolean declared = name.at(-1).is("function")
                && Stream.of("default", "=", ":", "return").noneMatch(before.at(0)::is)
                && (name.outer() == null || name.outer().at(0).is("{"));
        return declared
                        || isSetUpMethod(name)
                        || skipAsync(name.moved(-1)).at(0).is("static")
                ? Optional.of(name)
                : Optional.empty();
    }

    private static Site skipAsync(Site site) {
        return site.at(0).is("async") ? site.moved(-1) : site;
    }

    private static boolean isDartName(Site name) {
        return name.at(0).isName()
                && !NO_DART_FUNCTION.contains(name.at(0).text())
                && Scopes.isMember(name)
                && IntStream.rangeClosed(1, LONGEST_HEAD)
                        .noneMatch(back -> name.at(-back).is("override"));
    }
}
