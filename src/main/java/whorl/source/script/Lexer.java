package whorl.source.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.model.InputException;
import whorl.source.script.Token.Kind;

/** Splits source text into tokens, drops comments, and pairs the brackets. */
public final class Lexer {
    static final int DEEPEST = 100;
    /** The last token of a script with a merge conflict, of which only our side is read. */
    static final String CONFLICT = "<<<<<<<";

    private static final int LONGEST_REGEX = 400;
    private static final List<String> SYMBOLS = List.of(
            "===", "!==", "...", "==", "!=", "<=", ">=", "&&", "||", "?.", "?:", "??", "!!", "+=", "-=", "->", "=>",
            "<<", "++", "--", "*.", "::");

    private static final Pattern CODE =
            Pattern.compile("u\\p{XDigit}{4}|u\\{\\p{XDigit}{1,6}}|x\\p{XDigit}{2}|[0-3][0-7]{0,2}|[4-7][0-7]?");

    private final String text;
    private final Language language;
    private final boolean strict;
    private final StringBuilder closers = new StringBuilder();
    private int at;
    private int line = 1;
    private int conflict;

    private Lexer(String text, Language language, boolean strict) {
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
        this.language = language;
        this.strict = strict;
    }

    /** For a build script. Refuses an unclosed string, comment or bracket, and names its line. */
    public static List<Token> strict(String text, Language language) {
        Lexer lexer = new Lexer(text, language, true);
        List<Token> tokens = lexer.until('\0', 1);
        if (lexer.conflict > 0) {
            tokens.add(new Token(Kind.SYMBOL, CONFLICT, lexer.conflict, true, List.of()));
        }
        return tokens;
    }

    /** For an app's code, in which markup can look like an unclosed string or bracket. */
    public static List<Token> lenient(String text, Language language) {
        return new Lexer(text, language, false).until('\0', 1);
    }

    private List<Token> until(char closer, int opened) {
        if (closers.length() > DEEPEST) {
            throw new InputException("line " + line + ": brackets are nested deeper than the limit of " + DEEPEST);
        }
        closers.append(closer);
        List<Token> tokens = new ArrayList<>();
        while (true) {
            int before = line;
            skipBlanks();
            char c = peek(0);
            if (at >= text.length()) {
                refuse(closer != '\0', opened, "a bracket that opens here is never closed");
                break;
            }

            if (c == closer) {
                at++;
                break;
            }
            if (c == ')' || c == ']' || c == '}') {
                refuse(
                        true,
                        line,
                        "this " + c + " closes nothing"
                                + (closer == '\0' ? "" : "; the bracket from line " + opened + " is still open"));
                if (closers.indexOf(String.valueOf(c)) >= 0) {
                    break;
                }
                at++;
            } else {
                tokens.add(token(c, line > before, Token.at(tokens, tokens.size() - 1)));
            }
        }
        closers.setLength(closers.length() - 1);
        return tokens;
    }

    private Token token(char c, boolean startsLine, Token previous) {
        int first = line;
        int start = at;
        int bracket = "([{".indexOf(c);
        if (bracket >= 0) {
            at++;
            return new Token(Kind.GROUP, String.valueOf(c), first, startsLine, until(")]}".charAt(bracket), first));
        }
        boolean prefixed = ((language == Language.DART && c == 'r') || (language == Language.JAVA && c == '@'))
                && (peek(1) == '"' || peek(1) == '\'');
        // An apostrophe straight after a letter is in the text of some markup.
        if (prefixed || c == '"' || c == '`' || (c == '\'' && (strict || !Character.isLetter(peek(-1))))) {
            at += prefixed ? 1 : 0;
            return new Token(Kind.STRING, "", first, startsLine, string(c == 'r'));
        }
        if (Character.isJavaIdentifierPart(c)) {
            while (at < text.length() && Character.isJavaIdentifierPart(peek(0))) {
                at++;
            }
            return new Token(
                    Character.isDigit(c) ? Kind.NUMBER : Kind.NAME,
                    text.substring(start, at),
                    first,
                    startsLine,
                    List.of());
        }
        if (c == '/' && skipRegex(previous)) {
            return new Token(Kind.NAME, "/regex/", first, startsLine, List.of());
        }
        String symbol = String.valueOf(c);
        for (String longer : SYMBOLS) {
            if (text.startsWith(longer, at)) {
                symbol = longer;
                break;
            }
        }
        at += symbol.length();
        return new Token(Kind.SYMBOL, symbol, first, startsLine, List.of());
    }

    private List<Token> string(boolean raw) {
        int first = line;
        char quote = peek(0);
        String triple = String.valueOf(quote).repeat(3);
        String end = language != Language.JAVASCRIPT && text.startsWith(triple, at) ? triple : String.valueOf(quote);
        boolean escapes = !raw && !(language == Language.KOTLIN && end.length() == 3);
        at += end.length();
        List<Token> parts = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        while (!text.startsWith(end, at) || (end.length() == 3 && peek(3) == quote)) {
            char c = peek(0);
            if (at >= text.length() || (c == '\n' && end.length() == 1 && quote != '`')) {
                refuse(true, first, "a string that starts here is never closed");
                end = "";
                break;
            }
            List<Token> expression = raw ? null : interpolation(quote);
            if (expression != null) {
                parts.add(new Token(Kind.TEXT, plain.toString(), first, false, List.of()));
                parts.add(new Token(Kind.GROUP, "(", line, false, expression));
                plain.setLength(0);
            } else if (c == '\\' && escapes) {
                advance();
                plain.append(escape());
            } else {
                plain.append(c);
                advance();
            }
        }
        at += end.length();
        parts.add(new Token(Kind.TEXT, plain.toString(), first, false, List.of()));
        return parts;
    }

    private @Nullable List<Token> interpolation(char quote) {
        if (language == Language.SWIFT && peek(0) == '\\' && peek(1) == '(') {
            at += 2;
            return until(')', line);
        }
        if (peek(0) != '$' || !language.interpolates(quote)) {
            return null;
        }
        if (peek(1) == '{') {
            at += 2;
            return until('}', line);
        }
        if (language == Language.JAVASCRIPT || !startsName(peek(1))) {
            return null;
        }
        List<Token> path = new ArrayList<>();
        do {
            if (!path.isEmpty()) {
                path.add(new Token(Kind.SYMBOL, ".", line, false, List.of()));
            }
            int start = ++at;
            while (startsName(peek(0)) || Character.isDigit(peek(0))) {
                at++;
            }
            path.add(new Token(Kind.NAME, text.substring(start, at), line, false, List.of()));
        } while (language == Language.GROOVY && peek(0) == '.' && startsName(peek(1)));
        return path;
    }

    private static boolean startsName(char c) {
        return Character.isLetter(c) || c == '_';
    }

    /** A slash starts a regular expression where no value stands before it, and another ends it on the same line. */
    private boolean skipRegex(Token previous) {
        boolean afterValue = previous.kind() == Kind.SYMBOL
                ? previous.is("<")
                : previous.kind() != Kind.END && !previous.is("return");
        if (afterValue || (language != Language.GROOVY && language != Language.JAVASCRIPT)) {
            return false;
        }
        boolean inClass = false;
        for (int i = 1; i < LONGEST_REGEX && peek(i) != '\n' && peek(i) != '\0'; i += peek(i) == '\\' ? 2 : 1) {
            inClass = language == Language.JAVASCRIPT && (peek(i) == '[' || (inClass && peek(i) != ']'));
            if (peek(i) == '/' && !inClass) {
                at += i + 1;
                return true;
            }
        }
        return false;
    }

    private void skipBlanks() {
        while (at < text.length()) {
            char c = peek(0);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                advance();
            } else if ((c == '/' && peek(1) == '/') || (at == 0 && text.startsWith("#!"))) {
                skipLine();
            } else if (strict && (at == 0 || peek(-1) == '\n') && text.startsWith(CONFLICT, at)) {
                conflict = conflict > 0 ? conflict : line;
                skipLine();
            } else if (conflict > 0
                    && peek(-1) == '\n'
                    && (text.startsWith("=======", at) || text.startsWith("|||||||", at))) {
                while (at < text.length() && !text.startsWith(">>>>>>>", at)) {
                    advance();
                }
                skipLine();
            } else if (c == '/' && peek(1) == '*') {
                skipComment();
            } else {
                return;
            }
        }
    }

    private void skipComment() {
        int first = line;
        int depth = 1;
        at += 2;
        while (depth > 0 && at < text.length()) {
            boolean opens = language.nestsComments() && text.startsWith("/*", at);
            if (opens || text.startsWith("*/", at)) {
                depth += opens ? 1 : -1;
                at++;
            }
            advance();
        }
        refuse(depth > 0, first, "a comment that starts here is never closed");
    }

    private void advance() {
        line += peek(0) == '\n' ? 1 : 0;
        at++;
    }

    private char peek(int ahead) {
        return at + ahead >= 0 && at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
    }

    private void refuse(boolean wrong, int where, String cause) {
        if (wrong && strict) {
            throw new InputException("line " + where + ": " + cause);
        }
    }

    /** What the characters after a backslash stand for. */
    private String escape() {
        Matcher code = CODE.matcher(text).region(Math.min(at, text.length()), text.length());
        if (code.lookingAt()) {
            at = code.end();
            boolean octal = Character.isDigit(code.group().charAt(0));
            int point = Integer.parseInt(code.group().replaceAll("[ux{}]", ""), octal ? 8 : 16);
            return Character.toString(Math.min(point, Character.MAX_CODE_POINT));
        }
        char c = peek(0);
        advance();
        return switch (c) {
            case 'n' -> "\n";
            case 't' -> "\t";
            case 'r' -> "\r";
            case 'b' -> "\b";
            case 'f' -> "\f";
            case 'v' -> "\013";
            case 's' -> language == Language.GROOVY || language == Language.JAVA ? " " : "s";
            case '\n' -> "";
            default -> String.valueOf(c);
        };
    }

    private void skipLine() {
        while (at < text.length() && peek(0) != '\n') {
            at++;
        }
    }
}
