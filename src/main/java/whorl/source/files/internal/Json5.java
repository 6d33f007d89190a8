package whorl.source.files.internal;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.io.JsonComments;
import whorl.model.Location;
import whorl.source.script.Host;
import whorl.source.script.Interpreter;
import whorl.source.script.Invocation;
import whorl.source.script.Language;
import whorl.source.script.Lexer;
import whorl.source.script.ScriptScope;
import whorl.source.script.Token;
import whorl.source.script.Value;

/** Reads JSON5, keeping each value's line. It has the limits of the JavaScript lexer. */
public final class Json5 {
    private static final Pattern WORD = Pattern.compile("true|false|null|[+-]?(Infinity|NaN|[.0-9][\\w.+-]*)");

    private Json5() {}

    public static Value parse(String text, String file) {
        List<Token> tokens = Lexer.strict(text, Language.JAVASCRIPT);
        if (!isValue(tokens)) {
            // The strict parser names the place and the cause.
            Json.parse(JsonComments.blank(text));
        }
        Host none = new Host() {
            @Override
            public @Nullable Value path(List<String> names, Location at) {
                return null;
            }

            @Override
            public @Nullable Value call(List<String> path, Supplier<Value> target, Invocation call) {
                return null;
            }
        };
        return new Interpreter(none).expressionAt(tokens, 0, new ScriptScope(file, Language.JAVASCRIPT, null));
    }

    private static boolean isValue(List<Token> tokens) {
        Token first = Token.at(tokens, 0);
        if (tokens.size() == 1 && (first.is("{") || first.is("["))) {
            return hasOnlyEntries(first.inner(), first.is("{"));
        }
        if (first.kind() == Token.Kind.STRING) {
            return tokens.size() == 1;
        }
        return tokens.size() < 5
                && WORD.matcher(tokens.stream().map(Token::text).collect(Collectors.joining()))
                        .matches();
    }

    private static boolean hasOnlyEntries(List<Token> tokens, boolean keyed) {
        int start = 0;
        while (start < tokens.size()) {
            int end = start;
            while (end < tokens.size() && !tokens.get(end).is(",")) {
                end++;
            }
            List<Token> entry = tokens.subList(start, end);
            if ((keyed && !Token.at(entry, 1).is(":")) || !isValue(entry.subList(keyed ? 2 : 0, entry.size()))) {
                return false;
            }
            start = end + 1;
        }
        return true;
    }
}
