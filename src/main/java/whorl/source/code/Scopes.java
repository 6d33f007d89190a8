package whorl.source.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import whorl.source.script.Language;
import whorl.source.script.Token;

/** Finds what a name stands for at a place in a file, from the brackets around that place. */
final class Scopes {
    private static final Set<String> DECLARES =
            Set.of("const", "final", "val", "let", "var", "static", "readonly", "get", "late");
    private static final Set<String> TYPES =
            Set.of("class", "object", "interface", "enum", "struct", "extension", "namespace", "mixin", "actor");
    private static final Set<String> CONTROL = Set.of("if", "while", "switch", "when", "for", "catch", "guard");
    private static final Set<String> NO_TYPE =
            Set.of("return", "else", "await", "in", "of", "case", "new", "do", "throw");
    private static final int LONGEST_HEAD = 24;

    /** What a name is bound to. */
    sealed interface Binding {}

    /** Declared among these tokens, at each of these sites: several where a compiler's condition chooses. */
    record Variable(List<Site> declarations) implements Binding {}

    /** One of a function's, in its brackets. */
    record Parameter(Site brackets) implements Binding {}

    /** Bound in a way that Whorl does not follow, as by a loop or a lambda. */
    record Opaque() implements Binding {}

    private Scopes() {}

    /** With {@code member}, as for this.name, only a class's own count. */
    static Optional<Binding> find(String name, Site from, boolean member) {
        for (Site level = from; level != null; level = level.outer()) {
            Site braces = level.outer();
            boolean visible = !member || (braces != null && isTypeBody(braces));
            Optional<Binding> found = member ? Optional.empty() : ofExpressionBody(name, level);
            if (found.isEmpty() && visible && (braces == null || braces.at(0).is("{"))) {
                List<Site> declared = declarations(name, level);
                found = declared.isEmpty()
                        ? Optional.ofNullable(braces).flatMap(body -> ofHead(name, body))
                        : Optional.of(new Variable(declared));
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Among the tokens of a level, and in a companion object there. The one whose value is being read does not count. */
    private static List<Site> declarations(String name, Site level) {
        List<Site> found = new ArrayList<>();
        for (int i = 0; i < level.tokens().size(); i++) {
            Token token = level.tokens().get(i);
            if (token.isName() && token.is(name)) {
                Site site = level.moved(i - level.index());
                if (isDeclaration(site)
                        && !valueAfter(site)
                                .filter(value -> value.index() == level.index())
                                .isPresent()) {
                    found.add(site);
                }
            } else if (token.is("{")) {
                Site braces = level.moved(i - level.index());
                if (braces.at(-2).is("companion") || braces.at(-3).is("companion")) {
                    found.addAll(declarations(name, new Site(level.file(), token.inner(), -1, braces)));
                }
                if (isPattern(braces)) {
                    braces.within(part -> part.isName() && part.is(name)).stream()
                            .filter(site -> !site.at(1).is(":"))
                            .forEach(found::add);
                }
            }
        }
        return found;
    }

    /** Whether the braces take an object apart, as in {@code const {a} = b}. */
    static boolean isPattern(Site braces) {
        return braces.at(0).is("{")
                && braces.at(1).is("=")
                && DECLARES.contains(braces.at(-1).text());
    }

    static boolean isDeclaration(Site site) {
        Token before = site.at(-1);
        boolean typed = !site.at(0).startsLine()
                && ((before.isName() && !NO_TYPE.contains(before.text()))
                        || (before.is("?") && site.at(-2).is("String"))
                        || before.is(">")
                        || before.is("*"));
        boolean field =
                site.outer() != null && isTypeBody(site.outer()) && site.at(0).startsLine();
        return !site.at(1).is("(")
                && (DECLARES.contains(before.text())
                        || ((typed || field)
                                && (site.at(1).is("=")
                                        || site.at(1).is(";")
                                        || site.at(1).is(":"))));
    }

    /** The start of the value that a declaration or an assignment gives. */
    static Optional<Site> valueAfter(Site name) {
        int sign = 1;
        if (name.at(1).is(":") && isDeclaration(name)) {
            while (sign < 8
                    && !name.at(sign).startsLine()
                    && Stream.of("=", ",", ";", "{", "by").noneMatch(name.at(sign)::is)) {
                sign++;
            }
        }
        sign += name.at(sign).is("get") && name.at(sign + 1).is("(") ? 2 : 0;
        if (name.at(sign).is("=")
                || name.at(sign).is("??=")
                || name.at(sign).is("by")
                || (name.at(-1).is("get") && name.at(sign).is("=>"))) {
            return Optional.of(name.moved(sign + 1));
        }
        return Optional.empty();
    }

    static boolean isConstant(Site declaration) {
        return Stream.of(-1, -2, -3)
                .map(back -> declaration.at(back).text())
                .anyMatch(word -> word.matches("const|final|val|readonly|get")
                        || (word.equals("let") && CodeIndex.language(declaration.file()) == Language.SWIFT));
    }

    /** The parameters before a body's braces, or at their start. */
    private static Optional<Binding> ofHead(String name, Site braces) {
        List<Token> body = braces.at(0).inner();
        for (int i = 0; i < Math.min(8, body.size()) && (i == 0 || !body.get(i).startsLine()); i++) {
            if ((body.get(i).is("->") || body.get(i).is("in"))
                    && mentions(body.subList(0, i), name)
                    && !braces.at(-2).is("when")) {
                return Optional.of(new Opaque());
            }
        }
        for (int back = 1; back <= LONGEST_HEAD && !endsStatement(braces, back); back++) {
            Site brackets = braces.moved(-back);
            if (brackets.at(0).is("(") && binds(brackets, name)) {
                return Optional.of(CONTROL.contains(brackets.at(-1).text()) ? new Opaque() : new Parameter(brackets));
            }
            if (brackets.at(0).is(name) && brackets.at(1).is("=>")) {
                return Optional.of(new Opaque());
            }
        }
        return Optional.empty();
    }

    /** For {@code fun f(a) = a} and {@code (a) => a}, whose bodies have no braces. */
    private static Optional<Binding> ofExpressionBody(String name, Site level) {
        boolean inBody = false;
        for (int back = 1;
                back <= 200 && !endsStatement(level, back) && !level.at(-back).is(",");
                back++) {
            Site site = level.moved(-back);
            if (site.at(0).is(name) && site.at(1).is("=>") && !site.at(-1).is("get")) {
                return Optional.of(new Opaque());
            }
            if (inBody
                    && site.at(0).is("(")
                    && (site.at(-2).is("fun")
                            || site.at(-4).is("fun")
                            || site.at(1).is("=>")
                            || site.at(2).is("=>")
                            || site.at(3).is("=>"))
                    && binds(site, name)) {
                return Optional.of(new Parameter(site));
            }
            inBody |= site.at(0).is("=") || site.at(0).is("=>");
        }
        return Optional.empty();
    }

    private static boolean endsStatement(Site site, int back) {
        Token token = site.at(-back);
        Token next = site.at(1 - back);
        return token.kind() == Token.Kind.END
                || token.is(";")
                || token.is("{")
                || (next.startsLine() && next.isName() && token.kind() != Token.Kind.SYMBOL);
    }

    /** Whether a list of parameters, or the head of a loop, has the name. */
    private static boolean binds(Site brackets, String name) {
        String word = brackets.at(-1).text();
        if (CONTROL.contains(word) && !word.equals("for") && !word.equals("catch")) {
            return false;
        }
        return brackets.within(token -> token.isName() && token.is(name)).stream()
                .anyMatch(site -> !site.at(-1).is("=")
                        && !site.at(-1).is(":")
                        && !site.at(-1).is("of")
                        && !site.at(-1).is("in")
                        && (!site.at(-1).is(".") || site.at(-2).is("this"))
                        && !site.at(1).is("."));
    }

    private static boolean mentions(List<Token> tokens, String name) {
        return tokens.stream().anyMatch(token -> token.is(name) || (token.is("(") && mentions(token.inner(), name)));
    }

    static boolean isTypeBody(Site braces) {
        return typeName(braces).isPresent();
    }

    /** The name of the class or object whose body these braces are; empty text for a companion object. */
    static Optional<String> typeName(Site braces) {
        for (int back = 1; braces.at(0).is("{") && back <= LONGEST_HEAD; back++) {
            Token token = braces.at(-back);
            if (token.isName()
                    && TYPES.contains(token.text())
                    && !braces.at(-back - 1).is(".")
                    && !braces.at(-back - 1).is("::")) {
                return Optional.of(back == 1 ? "" : braces.at(1 - back).text());
            }
            if (token.kind() == Token.Kind.END
                    || Stream.of("{", ";", "=", "=>", "fun", "func", "function").anyMatch(token::is)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Whether other files can see it: it lies in no function. */
    static boolean isMember(Site site) {
        for (Site braces = site.outer(); braces != null; braces = braces.outer()) {
            if (!isTypeBody(braces)) {
                return false;
            }
        }
        return true;
    }

    static boolean isIn(Site site, String type) {
        for (Site braces = site.outer(); braces != null; braces = braces.outer()) {
            if (typeName(braces).equals(Optional.of(type))) {
                return true;
            }
        }
        return false;
    }
}
