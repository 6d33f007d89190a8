package whorl.source.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import whorl.model.Location;

/**
 * What an expression comes to, as far as the project's files show it. Its type is its grade: an {@link Unknown} is
 * unknown, an {@link Either} is at best likely, and any other is proved. So code that asks for a {@link Text} can never
 * take a guess for proof.
 */
public interface Value {
    @SuppressWarnings("ClassInitializationDeadlock") // Null is made nowhere else
    Value NULL = new Null();

    /** A string or number, with the place where it is written. */
    record Text(String text, Location location) implements Value {}

    /** True or false. */
    record Flag(boolean set) implements Value {}

    /** Null, or JavaScript's undefined. */
    record Null() implements Value {}

    /** A file's path, with the place that names it. */
    record FilePath(Path path, Location location) implements Value {}

    /** A list. An unknown item may stand for any number of items. */
    record Items(List<Value> items) implements Value {}

    /** One of several values: the branches of a condition that cannot be decided, or a guess beside an unknown. */
    record Either(@Override List<Value> options, Unknown reason) implements Value {}

    /**
     * A value that the files do not show.
     *
     * @param cause what it depends on, as a phrase such as "the environment variable KEYSTORE"
     */
    record Unknown(String cause, Location location) implements Value {
        private static final String CODE = "code that Whorl does not run";

        public static Unknown code(Location location) {
            return new Unknown(CODE, location);
        }
    }

    /** The text, if this is surely one. */
    default Optional<String> asText() {
        return this instanceof Text text ? Optional.of(text.text()) : Optional.empty();
    }

    /** The value itself if it is proved, else the likeliest option that is set. */
    default Value likeliest() {
        return options().stream()
                .filter(option ->
                        !(option instanceof Unknown) && Values.truth(option).orElse(false))
                .findFirst()
                .orElse(this);
    }

    /** Why this is not one sure value, if it is not. */
    default Optional<Unknown> doubt() {
        if (this instanceof Either either) {
            return Optional.of(either.reason());
        }
        return this instanceof Unknown unknown ? Optional.of(unknown) : Optional.empty();
    }

    /** Each value that this may be. */
    default List<Value> options() {
        return List.of(this);
    }

    /** A list's items, or a single value as a list of one. */
    default List<Value> asList() {
        if (this instanceof Items list) {
            return list.items();
        }
        return this instanceof Null ? List.of() : List.of(this);
    }

    /** A member of a map, which is null if this is null. */
    default Value member(String name) {
        return Values.map(this, option -> {
            if (option instanceof Table table) {
                return table.value(name);
            }
            return option instanceof Unknown ? option : NULL;
        });
    }
}
