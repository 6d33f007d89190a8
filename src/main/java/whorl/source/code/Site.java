package whorl.source.code;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import whorl.source.script.Token;

/** A token in its file, with the brackets around it. */
record Site(
        Path file, List<Token> tokens, int index, @Nullable Site outer) {
    static List<Site> all(Path file, List<Token> tokens, Predicate<Token> wanted) {
        List<Site> found = new ArrayList<>();
        collect(file, tokens, null, wanted, found);
        return found;
    }

    private static void collect(
            Path file, List<Token> tokens, @Nullable Site outer, Predicate<Token> wanted, List<Site> found) {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (wanted.test(token)) {
                found.add(new Site(file, tokens, i, outer));
            }
            if (token.kind() == Token.Kind.GROUP) {
                collect(file, token.inner(), new Site(file, tokens, i, outer), wanted, found);
            }
        }
    }

    Site moved(int offset) {
        return new Site(file, tokens, index + offset, outer);
    }

    /** The wanted tokens between this token's brackets, at any depth. */
    List<Site> within(Predicate<Token> wanted) {
        List<Site> found = new ArrayList<>();
        collect(file, at(0).inner(), this, wanted, found);
        return found;
    }

    /** Whether it is the same place. Comparing the records would compare all the file's tokens. */
    boolean isAt(Site other) {
        return file.equals(other.file) && index == other.index && at(0).equals(other.at(0));
    }

    /** The token at a distance from this one. */
    Token at(int offset) {
        return Token.at(tokens, index + offset);
    }

    /** Whether it is part of the dotted name of an import, which uses nothing by itself. */
    boolean isInImport() {
        int back = -1;
        while (at(back).is(".")) {
            back -= 2;
        }
        return at(back).is("import");
    }

    /** A string's text, with nothing for its expressions. */
    static String text(Token string) {
        return string.inner().stream()
                .filter(part -> part.kind() == Token.Kind.TEXT)
                .map(Token::text)
                .collect(joining());
    }
}
