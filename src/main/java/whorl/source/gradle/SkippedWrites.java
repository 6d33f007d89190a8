package whorl.source.gradle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import whorl.model.Location;
import whorl.source.script.Token;
import whorl.source.script.Value;

/** The settings that code which Whorl does not follow may change. */
final class SkippedWrites {
    private static final Set<String> WATCHED = Set.of(
            "applicationId",
            "applicationIdSuffix",
            "signingConfig",
            "storeFile",
            "productFlavors",
            "manifestPlaceholders");
    private static final Set<String> LATE_BLOCKS =
            Set.of("onVariants", "finalizeDsl", "afterEvaluate", "applicationVariants");
    private static final Set<String> DECLARES = Set.of("val", "var", "def", "fun", "String", "get");

    /** When code runs. A task's own properties may have the names of settings, and change none. */
    enum Phase {
        SCRIPT,
        LATE,
        TASK;

        Phase after(Token token) {
            if (token.is("tasks")) {
                return TASK;
            }
            return this == SCRIPT && token.isName() && LATE_BLOCKS.contains(token.text()) ? LATE : this;
        }
    }

    private final Map<String, Location> writes = new HashMap<>();
    private final Map<String, Location> lateWrites = new HashMap<>();
    private final Map<String, Location> strings = new HashMap<>();

    /** A line of 0 means that the tokens have their own. */
    void scan(List<Token> tokens, Location file) {
        scan(tokens, file, Set.of(), Phase.SCRIPT);
    }

    /** Leaves out the blocks that were followed. */
    void scan(List<Token> tokens, Location file, Set<Token> followed, Phase outer) {
        Phase phase = outer;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Location at = file.line() == 0 ? file.atLine(token.line()) : file;
            phase = (token.startsLine() ? outer : phase).after(token);
            if (token.kind() == Token.Kind.TEXT) {
                strings.putIfAbsent(token.text(), at);
            } else if (token.isName()
                    && phase != Phase.TASK
                    && WATCHED.stream().anyMatch(word -> token.text().endsWith(word.substring(1)))
                    && isWrite(tokens, i)) {
                writes.putIfAbsent(Section.key(token.text()), at);
                if (phase == Phase.LATE) {
                    lateWrites.putIfAbsent(Section.key(token.text()), at);
                }
            }
            if (!token.inner().isEmpty() && (followed.isEmpty() || !followed.contains(token))) {
                scan(token.inner(), file, followed, phase);
            }
        }
    }

    private static boolean isWrite(List<Token> tokens, int index) {
        Token next = Token.at(tokens, index + 1);
        String method = next.is(".") ? Token.at(tokens, index + 2).text() : "";
        if (tokens.get(index).is("productFlavors")) {
            return next.is("{") || Set.of("create", "register", "maybeCreate").contains(method);
        }
        boolean argument = !next.startsLine()
                && (next.is("(")
                        || next.kind() == Token.Kind.STRING
                        || (next.isName() && !Set.of("to", "in", "as").contains(next.text())));
        return !DECLARES.contains(Token.at(tokens, index - 1).text())
                && (next.is("=")
                        || next.is("+=")
                        || method.startsWith("set")
                        || method.startsWith("put")
                        || next.is("[")
                        || argument);
    }

    Optional<Value.Unknown> of(String setting) {
        return Optional.ofNullable(writes.get(setting)).map(Value.Unknown::code);
    }

    /** The same for blocks that run after the module's script, wherever they are written. */
    Optional<Value.Unknown> late(String setting) {
        return Optional.ofNullable(lateWrites.get(setting)).map(Value.Unknown::code);
    }

    /** For a resource or BuildConfig field, whose name is a string. */
    Optional<Value.Unknown> naming(String name) {
        return Optional.ofNullable(strings.get(name)).map(Value.Unknown::code);
    }
}
