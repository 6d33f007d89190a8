package whorl.source.script;

import java.util.List;
import java.util.Set;

/** Code that is not followed may set any variable that it assigns, and change any list or map that it gets hold of. */
record SkippedCode(ScriptScope scope, Changes changes) {
    private static final Set<String> DECLARES = Set.of("def", "val", "let", "const", "String");
    private static final Set<String> OPERATORS = Set.of("*", "/", "%", "|", "&", "^", "?", "||", "&&", "??", "<<");

    /** With {@code nested}, what the tokens declare is their own. */
    void scan(List<Token> tokens, boolean nested) {
        changes.count(tokens.size() / 8);
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token before = Token.at(tokens, i - 1);
            scan(token.inner(), true);
            if (token.kind() == Token.Kind.GROUP
                    && Token.at(tokens, i + 1).is("=")
                    && (token.startsLine() || !before.isName())) {
                token.inner().stream().filter(Token::isName).forEach(part -> assigned(part.text()));
            } else if (token.isName()
                    && !before.is(".")
                    && !before.is("?.")
                    && !(nested && DECLARES.contains(before.text()))) {
                name(tokens, i);
            }
        }
    }

    private void name(List<Token> tokens, int start) {
        String name = tokens.get(start).text();
        boolean exports = name.equals("module") && Token.at(tokens, start + 2).is("exports");
        String variable = exports ? StatementParser.EXPORT : name;
        int end = exports ? start + 3 : start + 1;
        Value value = scope.variable(variable);
        for (Receiver receiver : scope.receivers()) {
            value = value != null
                    ? value
                    : receiver.get(variable, changes.reason().location());
        }
        if (isWritten(tokens, start, end)) {
            assigned(variable);
        } else if (value != null) {
            used(value, tokens, start, end);
        }
    }

    private void assigned(String name) {
        Value.Unknown reason = changes.reason();
        Write write = new Write(reason, reason.location(), reason);
        if (!scope.assign(name, write)) {
            scope.receivers().stream()
                    .filter(receiver -> receiver.get(name, reason.location()) != null)
                    .findFirst()
                    .ifPresent(receiver -> receiver.set(name, write));
        }
    }

    /** Follows the members after a name, so that to read one text of a map costs the map nothing. */
    private void used(Value first, List<Token> tokens, int start, int from) {
        Value value = first;
        int end = from;
        while (value != null
                && (Token.at(tokens, end).is(".") || Token.at(tokens, end).is("?."))) {
            String member = Token.at(tokens, end + 1).text();
            // Groovy's get with a default stores it.
            boolean stores = member.equals("get")
                    && Patterns.parts(Token.at(tokens, end + 2).inner()).size() > 1;
            if (Changes.READS.contains(member) && !stores && !isWritten(tokens, start, end + 2)) {
                changes.within(value);
                return;
            }
            Token after = Token.at(tokens, end + 2);
            if (!(value instanceof Receiver owner)
                    || member.isEmpty()
                    || after.is("(")
                    || after.is("{")
                    || (after.kind() == Token.Kind.STRING && !after.startsLine())) {
                break;
            }
            end += 2;
            if (isWritten(tokens, start, end)) {
                if (owner instanceof Table || owner.get(member, changes.reason().location()) instanceof Value.Text) {
                    owner.set(
                            member, new Write(changes.reason(), changes.reason().location(), changes.reason()));
                }
                return;
            }
            value = owner.get(member, changes.reason().location());
        }
        if (value != null && Token.at(tokens, end).is("[") && !isWritten(tokens, start, end + 1)) {
            changes.within(value);
        } else if (value != null) {
            changes.whole(value);
        }
    }

    private static boolean isWritten(List<Token> tokens, int start, int end) {
        Token next = Token.at(tokens, end);
        Token before = Token.at(tokens, start - 1);
        return next.is("=")
                || next.is("+=")
                || next.is("-=")
                || next.is("++")
                || next.is("--")
                || (OPERATORS.contains(next.text()) && Token.at(tokens, end + 1).is("="))
                || ((before.is("delete") || before.is("++") || before.is("--")) && !next.is(".") && !next.is("["));
    }
}
