package whorl.source.gradle;

import java.util.List;
import whorl.source.script.Token;

/** A script's code with no comments and even spacing, for patterns that look for one form of statement. */
final class ScriptText {
    private ScriptText() {}

    static String of(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        append(tokens, text);
        return text.toString();
    }

    private static void append(List<Token> tokens, StringBuilder text) {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.startsLine()) {
                text.append('\n');
            } else if (token.isName() && Token.at(tokens, i - 1).isName()) {
                text.append(' ');
            }
            if (token.kind() == Token.Kind.STRING) {
                text.append('"');
                token.inner().forEach(part -> text.append(part.kind() == Token.Kind.TEXT ? part.text() : "$"));
                text.append('"');
            } else {
                text.append(token.text());
                append(token.inner(), text);
                text.append(token.is("(") || token.is("{") || token.is("[") ? ")" : "");
            }
        }
    }
}
