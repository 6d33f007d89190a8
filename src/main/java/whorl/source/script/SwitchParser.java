package whorl.source.script;

import java.util.ArrayList;
import java.util.List;

/** Turns a {@code switch} or {@code when} into a chain of choices. One whose arms run into each other is not followed. */
record SwitchParser(Cursor in, Language language, int nesting) {
    private static final String SUBJECT = "switch subject";
    private static final int MOST_ARMS = 60;

    private record Arm(List<Syntax> labels, Syntax body) {}

    static boolean names(List<Token> tokens, String word) {
        return tokens.stream().anyMatch(token -> (token.isName() && token.is(word)) || names(token.inner(), word));
    }

    Syntax parse() {
        int line = in.next().line();
        Syntax subject = in.peek().is("(")
                ? new ExpressionParser(in, language, nesting + 1).whole(in.next())
                : new Syntax.Name(line, "true");
        Cursor body = new Cursor(in.expect("{").inner(), 0);
        List<Arm> arms = new ArrayList<>();
        while (!body.atEnd()) {
            arms.add(language == Language.KOTLIN ? whenArm(body) : caseArm(body));
            if (!body.atEnd()
                    && (arms.size() > MOST_ARMS
                            || arms.get(arms.size() - 1).labels().isEmpty())) {
                throw new Cursor.UnknownFormException();
            }
        }
        String operator =
                switch (language) {
                    case GROOVY -> "case";
                    case JAVASCRIPT -> "===";
                    default -> "==";
                };
        Syntax chain = new Syntax.Name(line, "null");
        for (int i = arms.size() - 1; i >= 0; i--) {
            Syntax test = arms.get(i).labels().stream()
                    .<Syntax>map(label -> new Syntax.Operation(line, operator, new Syntax.Name(line, SUBJECT), label))
                    .reduce((one, other) -> new Syntax.Operation(line, "||", one, other))
                    .orElse(new Syntax.Name(line, "true"));
            chain = new Syntax.Choice(line, test, arms.get(i).body(), chain);
        }
        return new Syntax.Sequence(line, List.of(new Syntax.Declaration(line, SUBJECT, subject, false), chain));
    }

    private Arm whenArm(Cursor body) {
        List<Syntax> labels = new ArrayList<>();
        if (!body.take("else")) {
            do {
                labels.add(label(body, labels));
            } while (body.take(","));
        }
        body.expect("->");
        Syntax branch = new StatementParser(body, language, nesting + 1).branch();
        body.take(";");
        return new Arm(labels, branch);
    }

    private Syntax label(Cursor body, List<Syntax> earlier) {
        if (earlier.size() > MOST_ARMS) {
            throw new Cursor.UnknownFormException();
        }
        return new ExpressionParser(body, language, nesting + 1).expression();
    }

    private Arm caseArm(Cursor body) {
        int line = body.peek().line();
        List<Syntax> labels = new ArrayList<>();
        while (body.take("case")) {
            labels.add(label(body, labels));
            body.expect(":");
        }
        if (labels.isEmpty() || body.peek().is("default")) {
            body.expect("default");
            body.expect(":");
            labels.clear();
        }
        int start = body.position();
        while (!body.atEnd() && !body.peek().is("case") && !body.peek().is("default")) {
            body.next();
        }
        List<Token> tokens = body.since(start);
        if (tokens.size() == 1 && tokens.get(0).is("{")) {
            tokens = tokens.get(0).inner();
        }
        int end = tokens.size() - (Token.at(tokens, tokens.size() - 1).is(";") ? 1 : 0);
        boolean breaks = Token.at(tokens, end - 1).is("break")
                && !Token.at(tokens, end - 2).is("else")
                && !Token.at(tokens, end - 3).is("if");
        List<Token> own = tokens.subList(0, breaks ? end - 1 : end);
        boolean ends = breaks
                || body.atEnd()
                || StatementParser.parse(own, language).stream().anyMatch(Syntax.Return.class::isInstance);
        if (!ends || names(own, "break")) {
            throw new Cursor.UnknownFormException();
        }
        return new Arm(labels, new Syntax.Block(line, own));
    }
}
