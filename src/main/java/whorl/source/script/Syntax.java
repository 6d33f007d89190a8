package whorl.source.script;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement or an expression. */
sealed interface Syntax {
    int line();

    record Literal(int line, String text) implements Syntax {}

    record Name(int line, String name) implements Syntax {}

    /** Both {@code a.b} and {@code a["b"]}. */
    record Member(int line, Syntax target, Syntax key) implements Syntax {}

    record Call(int line, @Nullable Syntax target, String name, List<Item> arguments, boolean safe) implements Syntax {
        Call(int line, @Nullable Syntax target, String name, List<Item> arguments) {
            this(line, target, name, arguments, false);
        }
    }

    /** A list, or with {@code keyed} a map. */
    record Brackets(int line, List<Item> items, boolean keyed) implements Syntax {}

    /** An argument, or a part of a list or map. */
    record Item(@Nullable Syntax key, Syntax value, boolean spread) {}

    record Operation(int line, String operator, Syntax left, Syntax right) implements Syntax {}

    /** An {@code if}, or its short form. */
    record Choice(int line, Syntax condition, Syntax then, Syntax otherwise) implements Syntax {}

    /** Statements, which are parsed when they are reached. */
    record Block(int line, List<Token> tokens) implements Syntax {}

    /** A function or closure. A parameter has several names where it takes an object apart. */
    record Lambda(int line, List<Token> parameters, List<Token> body) implements Syntax {}

    /** With {@code delegated}, Kotlin's {@code val name by value}. */
    record Declaration(int line, String name, Syntax value, boolean delegated) implements Syntax {}

    record Assignment(int line, Syntax target, Syntax value) implements Syntax {}

    record Return(int line, Syntax value) implements Syntax {}

    record Sequence(int line, List<Syntax> statements) implements Syntax {}

    /** A loop, a class, or anything else that Whorl does not follow. */
    record Unparsed(int line, List<Token> tokens) implements Syntax {}

    record Digits(int line, String text) implements Syntax {}

    /** A declaration that takes its value apart. */
    record Unpacking(int line, Token pattern, Syntax value) implements Syntax {}

    /** JavaScript's {@code var}, which belongs to the whole function. */
    record Hoisted(int line, String name, Syntax value) implements Syntax {}

    /** A loop over a list's items, with all its tokens in case the list is not known. */
    record Loop(int line, Token variable, Syntax items, Syntax body, List<Token> tokens) implements Syntax {}

    record Attempt(int line, Syntax body, List<Lambda> handlers, Syntax last) implements Syntax {}
}
