package whorl.source.script;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.source.script.Cursor.UnknownFormException;
import whorl.source.script.Token.Kind;

/** Parses the expressions that the languages have in common. */
final class ExpressionParser {
    /** From the loosest to the tightest. */
    private static final List<Set<String>> OPERATORS = List.of(
            Set.of("??"),
            Set.of("||"),
            Set.of("&&"),
            Set.of("==", "!=", "===", "!=="),
            Set.of("<", ">", "<=", ">=", "in"),
            Set.of("?:", "<<"),
            Set.of("+", "-"),
            Set.of("*", "/", "%"));

    private static final int INFIX_LEVEL = 5;
    private static final Set<String> PREFIXES = Set.of("new", "const", "await", "async", "try");
    private static final Set<String> INFIX_CALLS = Set.of("to", "version", "apply");
    /** Bounds the depth of the tree, and so the stack of whatever walks it. */
    private static final int MOST_NESTED = 120;

    private final Cursor in;
    private final Language language;
    private int nesting;
    private boolean bracketed;

    ExpressionParser(Cursor in, Language language, int nesting) {
        this.in = in;
        this.language = language;
        this.nesting = nesting;
    }

    Syntax expression() {
        int outer = nesting;
        deepen();
        Syntax value = binary(0);
        if (language == Language.GROOVY && in.take("?:")) {
            value = new Syntax.Operation(value.line(), "?:", value, expression());
        } else if (in.take("?")) {
            Syntax then = expression();
            in.expect(":");
            value = new Syntax.Choice(value.line(), value, then, expression());
        }
        nesting = outer;
        return value;
    }

    private void deepen() {
        if (++nesting > MOST_NESTED) {
            throw new UnknownFormException();
        }
    }

    private Syntax binary(int level) {
        if (level == OPERATORS.size()) {
            return unary();
        }
        Syntax left = binary(level + 1);
        while (continuesAt(level)) {
            deepen();
            left = new Syntax.Operation(left.line(), in.next().text(), left, binary(level + 1));
        }
        while (level == INFIX_LEVEL
                && language == Language.KOTLIN
                && !in.peek().startsLine()
                && INFIX_CALLS.contains(in.peek().text())) {
            deepen();
            left = new Syntax.Call(left.line(), left, in.name(), List.of(plain(binary(level + 1))));
        }
        return left;
    }

    private Syntax unary() {
        deepen();
        int line = in.peek().line();
        if (in.take("!")) {
            return not(unary());
        }
        if (in.take("!!")) {
            return not(not(unary()));
        }
        if (in.take("-")) {
            return new Syntax.Operation(line, "-", new Syntax.Digits(line, "0"), unary());
        }
        if (in.take("typeof")) {
            return new Syntax.Operation(line, "-", new Syntax.Literal(line, ""), unary());
        }
        while (in.peek().isName() && PREFIXES.contains(in.peek().text())) {
            in.next();
        }
        nesting--;
        return postfix(primary());
    }

    private static Syntax not(Syntax value) {
        return new Syntax.Choice(
                value.line(), value, new Syntax.Name(value.line(), "false"), new Syntax.Name(value.line(), "true"));
    }

    private Syntax postfix(Syntax start) {
        int outer = nesting;
        Syntax value = start;
        while (true) {
            Token next = in.peek();
            deepen();
            if (in.take(".") || in.take("?.") || (in.peek(1).is("name") && in.take("*."))) {
                if (in.peek().is("[")) {
                    value = index(value);
                } else if (in.peek().kind() == Kind.STRING) {
                    value = new Syntax.Member(next.line(), value, string(in.next()));
                } else {
                    value = safely(named(value, in.peek().line(), in.name()), next.is("?."));
                }
            } else if (next.is("[") && !next.startsLine()) {
                value = index(value);
            } else if (next.is("!!") || (next.is("!") && !next.startsLine())) {
                in.next();
            } else if (in.take("as") || in.take("satisfies")) {
                // Groovy's cast converts.
                String type = language == Language.GROOVY ? in.peek().text() : "";
                skipType();
                if (Set.of("int", "Integer").contains(type)) {
                    value = new Syntax.Call(next.line(), value, "toInteger", List.of(), true);
                } else if (type.equals("String") && !in.peek().is("[")) {
                    value = new Syntax.Call(next.line(), value, "toString", List.of(), true);
                } else if (!Set.of("", "String", "List", "Map", "File").contains(type)) {
                    value = new Syntax.Call(next.line(), value, "asType", List.of());
                }
            } else {
                nesting = outer;
                return value;
            }
        }
    }

    private Syntax index(Syntax target) {
        return new Syntax.Member(target.line(), target, whole(in.next()));
    }

    private void skipType() {
        if (!in.take("?")) {
            in.take("!");
        }
        do {
            in.name();
        } while (in.take("."));
        skipTypeArguments();
        if (language != Language.GROOVY
                && language != Language.JAVASCRIPT
                && !in.peek().startsLine()) {
            in.take("?");
        }
    }

    private void skipTypeArguments() {
        int depth = 0;
        for (int i = 0; i < 40 && in.peek().is("<"); i++) {
            Token token = in.peek(i);
            if (token.is("<")) {
                depth++;
            } else if (token.is(">")) {
                depth--;
            }
            if (depth == 0) {
                in.moveTo(in.position() + i + 1);
                return;
            }
            if (!token.isName() && !(token.kind() == Kind.SYMBOL && "<>,.?*".contains(token.text()))) {
                return;
            }
        }
    }

    /** A name or member, or the call of one. */
    private Syntax named(@Nullable Syntax target, int line, String word) {
        int start = in.position();
        skipTypeArguments();
        // Gradle picks an extension by its type, so that stays part of the name.
        List<Token> types = in.since(start);
        String type = Token.at(types, types.size() - 2).text();
        String name = type.endsWith("Extension") || (word.equals("withType") && type.endsWith("Plugin"))
                ? word + "<" + type + ">"
                : word;
        List<Syntax.Item> arguments = null;
        if (in.peek().is("(") && !in.peek().startsLine()) {
            arguments = items(in.next(), false);
        }
        if (language.hasTrailingClosures() && in.peek().is("{")) {
            arguments = new ArrayList<>(requireNonNullElse(arguments, List.of()));
            arguments.add(plain(closure(in.next())));
        }
        if (arguments != null) {
            return new Syntax.Call(line, target, name, arguments);
        }
        return target == null
                ? new Syntax.Name(line, name)
                : new Syntax.Member(line, target, new Syntax.Literal(line, name));
    }

    private Syntax primary() {
        if (in.peek().is("if")) {
            return new StatementParser(in, language, nesting).choice();
        }
        if (language == Language.KOTLIN && in.peek().is("when")) {
            return new SwitchParser(in, language, nesting).parse();
        }
        if (in.peek().is("function")) {
            return new StatementParser(in, language, nesting).function();
        }
        Token token = in.next();
        if (language == Language.JAVASCRIPT && (token.isName() || token.is("("))) {
            int returnType = token.is("(") && in.peek().is(":") && in.peek(2).is("=>") ? 2 : 0;
            if (in.peek(returnType).is("=>")) {
                in.moveTo(in.position() + returnType + 1);
                return arrow(token);
            }
        }
        return switch (token.kind()) {
            case STRING -> stringOrBlock(token);
            case NUMBER -> new Syntax.Digits(token.line(), token.text());
            case NAME -> named(null, token.line(), token.text());
            case GROUP -> group(token);
            case SYMBOL, TEXT, END -> throw new UnknownFormException();
        };
    }

    /** Groovy lets a block's name be quoted, as in {@code '2go' { }}. */
    private Syntax stringOrBlock(Token token) {
        Syntax string = string(token);
        return language == Language.GROOVY && in.peek().is("{") && string instanceof Syntax.Literal name
                ? named(null, token.line(), name.text())
                : string;
    }

    private Syntax arrow(Token parameters) {
        int start = in.position();
        List<Token> body;
        if (in.peek().is("{")) {
            body = in.next().inner();
        } else {
            expression();
            body = List.of(
                    new Token(Kind.NAME, "return", parameters.line(), false, List.of()),
                    new Token(Kind.GROUP, "(", parameters.line(), false, in.since(start)));
        }
        return new Syntax.Lambda(
                parameters.line(), parameters.isName() ? List.of(parameters) : parameters.inner(), body);
    }

    private Syntax group(Token token) {
        if (token.is("(")) {
            return whole(token);
        }
        if (token.is("{") && language.hasTrailingClosures()) {
            return closure(token);
        }
        if (token.inner().size() == 1 && token.inner().get(0).is(":")) {
            return new Syntax.Brackets(token.line(), List.of(), true);
        }
        List<Syntax.Item> items = items(token, token.is("{"));
        return new Syntax.Brackets(
                token.line(), items, token.is("{") || items.stream().anyMatch(item -> item.key() != null));
    }

    private static Syntax closure(Token braces) {
        List<Token> tokens = braces.inner();
        int arrow = 0;
        while (Token.at(tokens, arrow).isName()
                || Token.at(tokens, arrow).is(",")
                || Token.at(tokens, arrow).is(":")) {
            arrow++;
        }
        return Token.at(tokens, arrow).is("->")
                ? new Syntax.Lambda(braces.line(), tokens.subList(0, arrow), tokens.subList(arrow + 1, tokens.size()))
                : new Syntax.Lambda(braces.line(), List.of(), tokens);
    }

    private Syntax string(Token token) {
        List<Token> parts = new ArrayList<>(token.inner());
        // Dart joins strings that stand side by side.
        while (language == Language.DART && in.peek().kind() == Kind.STRING) {
            parts.addAll(in.next().inner());
        }
        Syntax joined = null;
        for (Token part : parts) {
            deepen();
            Syntax piece = part.kind() == Kind.TEXT ? new Syntax.Literal(token.line(), part.text()) : whole(part);
            joined = joined == null ? piece : new Syntax.Operation(token.line(), Operators.TEMPLATE, joined, piece);
        }
        nesting -= parts.size();
        return requireNonNull(joined);
    }

    /** The one expression that fills a group. */
    Syntax whole(Token group) {
        List<Syntax.Item> items = items(group, false);
        return items.size() == 1 ? items.get(0).value() : new Syntax.Unparsed(group.line(), group.inner());
    }

    List<Syntax.Item> items(Token group, boolean object) {
        return new ExpressionParser(new Cursor(group.inner(), 0), language, nesting).items(object);
    }

    /** One that cannot be parsed costs only itself. */
    private List<Syntax.Item> items(boolean object) {
        List<Syntax.Item> items = new ArrayList<>();
        int outer = nesting;
        bracketed = true;
        while (!in.atEnd()) {
            int start = in.position();
            Syntax key = null;
            try {
                key = key();
                boolean spread = in.take("...") || (language == Language.GROOVY && in.take("*"));
                Syntax value = expression();
                if (!in.atEnd()) {
                    in.expect(",");
                }
                Syntax shorthand = object && !spread && value instanceof Syntax.Name name
                        ? new Syntax.Literal(name.line(), name.name())
                        : null;
                items.add(new Syntax.Item(key == null ? shorthand : key, value, spread));
            } catch (UnknownFormException e) {
                nesting = outer;
                in.moveTo(start);
                int line = in.peek().line();
                while (!in.atEnd() && !in.take(",")) {
                    in.next();
                }
                items.add(new Syntax.Item(key, new Syntax.Unparsed(line, in.since(start)), false));
            }
        }
        return items;
    }

    /** An argument of a Groovy call that has no brackets. */
    Syntax.Item argument() {
        return new Syntax.Item(key(), expression(), false);
    }

    private @Nullable Syntax key() {
        if (!in.peek(1).is(language == Language.KOTLIN ? "=" : ":")) {
            return null;
        }
        Token key = in.next();
        in.next();
        return switch (key.kind()) {
            case STRING -> new ExpressionParser(new Cursor(List.of(), 0), language, nesting).string(key);
            case GROUP -> whole(key);
            case SYMBOL -> new Syntax.Unparsed(key.line(), List.of());
            default -> new Syntax.Literal(key.line(), key.text());
        };
    }

    private static Syntax.Item plain(Syntax value) {
        return new Syntax.Item(null, value, false);
    }

    private boolean continuesAt(int level) {
        Token next = in.peek();
        boolean startsStatement = language.hasTrailingClosures()
                && !bracketed
                && next.startsLine()
                && (next.is("+") || next.is("-") || next.is("in"));
        return next.kind() != Kind.STRING
                && OPERATORS.get(level).contains(next.text())
                && !startsStatement
                && !(language == Language.GROOVY && next.is("?:"));
    }

    private static Syntax safely(Syntax node, boolean safe) {
        return safe && node instanceof Syntax.Call call
                ? new Syntax.Call(call.line(), call.target(), call.name(), call.arguments(), true)
                : node;
    }
}
