package whorl.source.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.source.script.Cursor.UnknownFormException;
import whorl.source.script.Token.Kind;

/** Parses the statements of a Gradle script or a JavaScript config file. One of an unknown form is kept unparsed. */
final class StatementParser {
    /** The variable that holds what a JavaScript file exports. */
    static final String EXPORT = "export default";

    private static final Set<String> MODIFIERS =
            Set.of("private", "public", "internal", "static", "final", "lateinit", "async", "export");
    private static final Set<String> VARIABLES = Set.of("def", "val", "var", "let", "const");
    private static final Set<String> NOT_FOLLOWED = Set.of(
            "while", "do", "class", "object", "enum", "interface", "throw", "import", "package", "catch", "finally");
    private static final int MOST_NESTED = 100;

    private final Cursor in;
    private final Language language;
    private final int nesting;

    StatementParser(Cursor in, Language language, int nesting) {
        this.in = in;
        this.language = language;
        this.nesting = nesting;
    }

    /** Functions come first, since a script may call one above its definition. */
    static List<Syntax> parse(List<Token> tokens, Language language) {
        Cursor in = new Cursor(tokens, 0);
        List<Syntax> functions = new ArrayList<>();
        List<Syntax> statements = new ArrayList<>();
        while (!in.atEnd()) {
            if (!in.take(";")) {
                Syntax statement = new StatementParser(in, language, 0).statementOrUnparsed();
                (statement instanceof Syntax.Declaration named && named.value() instanceof Syntax.Lambda
                                ? functions
                                : statements)
                        .add(statement);
            }
        }
        functions.addAll(statements);
        return functions;
    }

    private Syntax statementOrUnparsed() {
        int start = in.position();
        try {
            Syntax statement = statement();
            if (in.atEndOfStatement() || (in.peek(-1).is("{") && in.peek().isName())) {
                return statement;
            }
        } catch (UnknownFormException e) {
            // kept as tokens below
        }
        // Going on from where parsing stopped keeps the work linear.
        in.moveTo(Math.max(start + 1, in.position() - 1));
        while (!in.atEnd()
                && !in.peek().is(";")
                && (!in.peek().startsLine()
                        || in.peek().kind() == Kind.SYMBOL
                        || in.peek().is("{")
                        || in.peek().is("else")
                        || in.peek(-1).is("else")
                        || in.peek(-1).is("do")
                        || (in.peek(-1).is("(")
                                && Set.of("for", "while", "if")
                                        .contains(in.peek(-2).text()))
                        || in.peek(-1).kind() == Kind.SYMBOL)) {
            in.next();
        }
        List<Token> tokens = in.since(start);
        return new Syntax.Unparsed(tokens.get(0).line(), tokens);
    }

    private ExpressionParser expressions() {
        return new ExpressionParser(in, language, nesting + 1);
    }

    private Syntax statement() {
        int line = in.peek().line();
        if (in.peek().is("export") && in.peek(1).is("default")) {
            in.moveTo(in.position() + 2);
            return new Syntax.Declaration(line, EXPORT, expressions().expression(), false);
        }
        while (in.peek().is("@") && in.peek(1).isName()) {
            in.moveTo(in.position() + (in.peek(2).is("(") ? 3 : 2));
        }
        while (MODIFIERS.contains(in.peek().text()) && in.peek(1).isName()) {
            in.next();
        }
        Token first = in.peek();
        if ((first.isName() && NOT_FOLLOWED.contains(first.text())) || nesting > MOST_NESTED) {
            throw new UnknownFormException();
        }
        if (first.is("if")) {
            return choice();
        }
        if (in.take("try")) {
            return attempt(line);
        }
        if (first.is("for")) {
            return loop();
        }
        if (first.is("switch")) {
            return new SwitchParser(in, language, nesting).parse();
        }
        if (language == Language.JAVASCRIPT && in.take("delete")) {
            return new Syntax.Operation(line, "delete", expressions().expression(), nothing(line));
        }
        if (language == Language.JAVASCRIPT && first.is("{")) {
            return branch();
        }
        if (in.take("return")) {
            return new Syntax.Return(
                    line, in.atEndOfStatement() ? nothing(line) : expressions().expression());
        }
        boolean typed = language == Language.GROOVY
                && first.isName()
                && (Character.isUpperCase(first.text().charAt(0))
                        || Set.of("boolean", "int", "void").contains(first.text()))
                && in.peek(1).isName();
        if (first.is("fun")
                || first.is("function")
                || ((typed || first.is("def"))
                        && in.peek(2).is("(")
                        && in.peek(3).is("{"))) {
            String name = in.peek(in.peek(2).is(".") ? 3 : 1).text();
            return new Syntax.Declaration(line, name, function(), false);
        }
        if (typed || (VARIABLES.contains(first.text()) && first.isName())) {
            return declaration();
        }
        return assignmentOrCall(line);
    }

    private Syntax assignmentOrCall(int line) {
        Syntax left = expressions().expression();
        if ((left instanceof Syntax.Name || left instanceof Syntax.Member) && in.take("=")) {
            return new Syntax.Assignment(line, left, expressions().expression());
        }
        if (in.take("+=")) {
            return new Syntax.Assignment(
                    line,
                    left,
                    new Syntax.Operation(line, "+", left, expressions().expression()));
        }
        if (language != Language.GROOVY || in.atEndOfStatement()) {
            return left;
        }
        Syntax call;
        if (left instanceof Syntax.Name name) {
            call = command(null, name.name(), line);
        } else if (left instanceof Syntax.Member member && member.key() instanceof Syntax.Literal key) {
            call = command(member.target(), key.text(), line);
        } else {
            call = left;
        }
        for (int links = 0; links < 4 && !in.atEndOfStatement(); links++) {
            call = command(call, in.name(), line);
        }
        return call;
    }

    /** Groovy's call without brackets. */
    private Syntax command(@Nullable Syntax target, String name, int line) {
        List<Syntax.Item> arguments = new ArrayList<>();
        do {
            arguments.add(expressions().argument());
        } while (in.take(","));
        return new Syntax.Call(line, target, name, arguments);
    }

    private Syntax declaration() {
        boolean hoisted = language == Language.JAVASCRIPT && in.peek().is("var");
        int line = in.next().line();
        if (in.peek().isName()
                && in.peek(1).isName()
                && !in.peek(1).startsLine()
                && !in.peek(1).is("by")) {
            in.next();
        }
        Token name = in.next();
        while (!in.atEndOfStatement() && !in.peek().is("=") && !in.peek().is("by")) {
            if (in.next().is(",") && language == Language.GROOVY) {
                throw new UnknownFormException();
            }
        }
        boolean delegated = in.take("by");
        Syntax value = delegated || in.take("=") ? expressions().expression() : nothing(line);
        if (!name.isName()) {
            return new Syntax.Unpacking(line, name, value);
        }
        return hoisted && !(value instanceof Syntax.Lambda)
                ? new Syntax.Hoisted(line, name.text(), value)
                : new Syntax.Declaration(line, name.text(), value, delegated);
    }

    private Syntax attempt(int line) {
        Syntax body = new Syntax.Block(line, in.expect("{").inner());
        List<Syntax.Lambda> handlers = new ArrayList<>();
        while (in.take("catch")) {
            handlers.add(new Syntax.Lambda(
                    line,
                    in.peek().is("(") ? in.next().inner() : List.of(),
                    in.expect("{").inner()));
        }
        return new Syntax.Attempt(line, body, handlers, in.take("finally") ? branch() : nothing(line));
    }

    private Syntax loop() {
        int start = in.position();
        int line = in.next().line();
        Cursor head = new Cursor(in.expect("(").inner(), 0);
        Syntax body = branch();
        List<Token> tokens = in.since(start);
        String word = language == Language.JAVASCRIPT ? "of" : "in";
        if (!head.peek(1).is(word) && !head.peek(1).is(":")) {
            head.next();
        }
        Token variable = head.next();
        if ((!head.take(word) && !head.take(":"))
                || SwitchParser.names(tokens, "break")
                || SwitchParser.names(tokens, "continue")) {
            return new Syntax.Unparsed(line, tokens);
        }
        Syntax items = new ExpressionParser(head, language, nesting + 1).expression();
        return head.atEnd() ? new Syntax.Loop(line, variable, items, body, tokens) : new Syntax.Unparsed(line, tokens);
    }

    Syntax function() {
        int line = in.next().line();
        while (in.peek().isName() || in.peek().is(".")) {
            in.next();
        }
        List<Token> parameters = in.expect("(").inner();
        while (!in.peek().startsLine() && !in.peek().is("{") && !in.peek().is("=")) {
            in.next();
        }
        if (!in.take("=")) {
            return new Syntax.Lambda(line, parameters, in.expect("{").inner());
        }
        int start = in.position();
        expressions().expression();
        return new Syntax.Lambda(line, parameters, in.since(start));
    }

    Syntax choice() {
        int line = in.expect("if").line();
        Syntax condition = expressions().whole(in.expect("("));
        Syntax then = branch();
        if (in.peek().is(";") && in.peek(1).is("else")) {
            in.next();
        }
        return new Syntax.Choice(
                line, condition, then, !in.peek(1).is("->") && in.take("else") ? branch() : nothing(line));
    }

    Syntax branch() {
        return in.peek().is("{")
                ? new Syntax.Block(in.peek().line(), in.next().inner())
                : new StatementParser(in, language, nesting + 1).statement();
    }

    private static Syntax nothing(int line) {
        return new Syntax.Name(line, "null");
    }
}
