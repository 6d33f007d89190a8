package whorl.source.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.model.Location;
import whorl.source.files.ProjectTree;
import whorl.source.script.Language;
import whorl.source.script.Lexer;
import whorl.source.script.Token;
import whorl.source.script.Value;

/** The little that Whorl reads of Python and Go: strings, lists, variables of the environment, and one file's constants. */
final class PlainConstants {
    private static final int MOST_LOOKUPS = 100;
    private static final Pattern COMMENT_OR_STRING = Pattern.compile("\"[^\"\\n]*+\"|'[^'\\n]*+'|#[^\\n]*+");
    private static final Set<String> READS_VARIABLE = Set.of("os.getenv", "os.environ", "os.environ.get", "os.Getenv");

    private final ProjectTree tree;
    private final Path file;
    private final Target target;
    private final boolean python;
    private final List<Token> tokens;
    private int lookups;

    PlainConstants(ProjectTree tree, Path file, Target target) {
        this.tree = tree;
        this.file = file;
        this.target = target;
        python = WebUseFinder.extension(file).equals("py");
        String text = tree.text(file);
        // Without its comments, Python splits into tokens as Java does.
        tokens = Lexer.lenient(python ? withoutComments(text) : text, Language.JAVA);
    }

    private static String withoutComments(String text) {
        return COMMENT_OR_STRING.matcher(text).replaceAll(match -> match.group().startsWith("#") ? "" : "$0");
    }

    List<Site> calls(String name) {
        return uses(name).stream()
                .filter(site -> site.at(1).is("(") && !site.at(-1).is("def"))
                .filter(site ->
                        python || (site.at(-1).is(".") && site.at(1).inner().size() > 4))
                .toList();
    }

    private List<Site> uses(String name) {
        return Site.all(file, tokens, token -> token.isName() && token.is(name));
    }

    /** Nothing for a call with too few arguments to be the library's. */
    Optional<Value> argument(Site call, int position, String key) {
        lookups = 0;
        List<List<Token>> arguments = split(call.at(1));
        Location at = tree.at(file, call.at(0).line());
        for (List<Token> argument : arguments) {
            if (argument.get(0).is(key) && Token.at(argument, 1).is("=")) {
                return Optional.of(evaluate(argument.subList(2, argument.size()), at));
            }
        }
        if (arguments.size() > position) {
            return Optional.of(evaluate(arguments.get(position), at));
        }
        return python && arguments.size() == position ? Optional.of(Value.NULL) : Optional.empty();
    }

    private static List<List<Token>> split(Token brackets) {
        List<List<Token>> parts = new ArrayList<>();
        List<Token> inner = brackets.inner();
        int start = 0;
        for (int i = 0; i <= inner.size(); i++) {
            if (i == inner.size() || inner.get(i).is(",")) {
                if (i > start) {
                    parts.add(inner.subList(start, i));
                }
                start = i + 1;
            }
        }
        return parts;
    }

    private Value evaluate(List<Token> expression, Location at) {
        Value unknown = Value.Unknown.code(at);
        if (expression.isEmpty() || ++lookups > MOST_LOOKUPS) {
            return unknown;
        }
        Token last = expression.get(expression.size() - 1);
        if (expression.size() == 1) {
            return switch (last.kind()) {
                case STRING -> new Value.Text(Site.text(last), tree.at(file, last.line()));
                case GROUP ->
                    new Value.Items(
                            split(last).stream().map(item -> evaluate(item, at)).toList());
                case NAME -> constant(last.text(), at);
                default -> unknown;
            };
        }
        String function = expression.subList(0, expression.size() - 1).stream()
                .map(Token::text)
                .collect(Collectors.joining());
        Token key = Token.at(last.inner(), 0);
        return READS_VARIABLE.contains(function) && key.kind() == Token.Kind.STRING
                ? target.variable(Site.text(key), at)
                : unknown;
    }

    /** Only a name that is given one value, is no parameter, and is never changed. */
    private Value constant(String name, Location at) {
        List<Site> values = new ArrayList<>();
        for (Site use : uses(name)) {
            Site outer = use.outer();
            boolean inBrackets = outer != null && outer.at(0).is("(");
            boolean parameter = outer != null
                    && inBrackets
                    && Stream.of(-1, -2, -3).anyMatch(back -> outer.at(back).is(python ? "def" : "func"));
            if (parameter
                    || use.at(1).is(".")
                    || use.at(1).is("+=")
                    || use.at(-1).is("for")
                    || use.at(-1).is("&")) {
                return Value.Unknown.code(at);
            }
            if (!use.at(-1).is(".") && !(python && inBrackets)) {
                valueAfter(use).ifPresent(values::add);
            }
        }
        if (values.size() != 1) {
            return Value.Unknown.code(at);
        }
        Site start = values.get(0);
        int end = 1;
        while (!start.at(end).startsLine()) {
            end++;
        }
        return evaluate(start.tokens().subList(start.index(), start.index() + end), at);
    }

    /** Past "=", ":=", or a type and "=". */
    private static Optional<Site> valueAfter(Site name) {
        for (int ahead = 1;
                ahead <= 4 && !name.at(ahead).startsLine() && !name.at(ahead).is(",");
                ahead++) {
            if (name.at(ahead).is("=") && name.at(ahead + 1).kind() != Token.Kind.END) {
                return Optional.of(name.moved(ahead + 1));
            }
        }
        return Optional.empty();
    }
}
