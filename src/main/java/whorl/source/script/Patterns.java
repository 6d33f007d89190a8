package whorl.source.script;

import java.util.ArrayList;
import java.util.List;

/** Gives values to parameters, and to the names in a pattern such as {@code { a, b: c }} or {@code [a, b]}. */
record Patterns(ScriptScope scope, Value.Unknown unknown) {
    /** The parts between commas. */
    static List<List<Token>> parts(List<Token> tokens) {
        List<List<Token>> parts = new ArrayList<>();
        int start = 0;
        int angles = 0;
        for (int i = 0; i < tokens.size(); i++) {
            angles += tokens.get(i).is("<") ? 1 : 0;
            angles -= tokens.get(i).is(">") ? 1 : 0;
            if (tokens.get(i).is(",") && angles <= 0) {
                parts.add(tokens.subList(start, i));
                start = i + 1;
            }
        }
        if (start < tokens.size()) {
            parts.add(tokens.subList(start, tokens.size()));
        }
        return parts;
    }

    void bind(Token pattern, Value value) {
        if (pattern.isName()) {
            scope.declare(pattern.text(), value);
            return;
        }
        List<List<Token>> parts = parts(pattern.inner());
        for (int i = 0; i < parts.size(); i++) {
            List<Token> part = parts.get(i);
            Token key = Token.at(part, 0);
            int index = i;
            if (key.is("...") || (pattern.is("{") && !key.isName())) {
                new Changes(unknown).within(value).apply();
                bindPart(part.subList(Math.max(0, part.size() - 1), part.size()), unknown);
            } else if (pattern.is("{")) {
                bindPart(
                        Token.at(part, 1).is(":") ? part.subList(2, part.size()) : part,
                        Values.map(
                                value,
                                one -> one instanceof Table || one instanceof Value.Unknown
                                        ? one.member(key.text())
                                        : unknown));
            } else {
                bindPart(
                        part,
                        Values.map(
                                value,
                                one -> one instanceof Value.Items list ? Lists.item(list, index, unknown) : unknown));
            }
        }
    }

    /** One parameter, perhaps with a type or a default. */
    void bindPart(List<Token> part, Value value) {
        int end = 0;
        while (end < part.size()
                && !part.get(end).is(":")
                && !part.get(end).is("=")
                && !part.get(end).is("?:")) {
            end++;
        }
        boolean gathers = part.stream().anyMatch(token -> token.is("...") || token.is("vararg"));
        boolean hasDefault = part.stream().anyMatch(token -> token.is("="));
        if (gathers) {
            new Changes(unknown).whole(value).apply();
        }
        Value given = hasDefault ? Values.orElse(value, false, () -> unknown) : value;
        bind(Token.at(part, end - 1), gathers ? unknown : given);
    }
}
