package whorl.libraries.internal;

import java.util.List;

/**
 * A call by which an app gives a library its values.
 *
 * @param owner the name before the dot; empty for any
 * @param fileText what the file must hold too, such as an import's path
 */
public record Call(Form form, String owner, String name, String fileText, List<Parameter> parameters) implements Trait {
    /** How the name stands in the code. */
    public enum Form {
        /** Before its arguments. */
        CALL,
        /** As CALL, on an object of the owner's class that may be held in a variable. */
        INSTANCE_CALL,
        /** As a key of the object literal that is the only argument. */
        KEY_OF_OBJECT,
        /** Before the only argument, as a property of such an object or a part of an Objective-C message to it. */
        PROPERTY
    }

    /**
     * One value of a call.
     *
     * @param position of the argument, where it has no name; negative if it must be named
     * @param keys names of the argument, or paths into an object of options; the first that is set wins
     * @param since the first version that reads it; empty for all
     */
    public record Parameter(Purpose purpose, int position, List<String> keys, String since) {
        static Parameter named(Purpose purpose, String... keys) {
            return at(-1, purpose, keys);
        }

        static Parameter at(int position, Purpose purpose, String... keys) {
            return new Parameter(purpose, position, List.of(keys), "");
        }

        Parameter from(String version) {
            return new Parameter(purpose, position, keys, version);
        }
    }

    /** For "name" or "Owner.name". */
    static Call of(String path, Parameter... parameters) {
        int dot = path.indexOf('.');
        return new Call(
                Form.CALL, path.substring(0, Math.max(0, dot)), path.substring(dot + 1), "", List.of(parameters));
    }

    Call as(Form other) {
        return new Call(other, owner, name, fileText, parameters);
    }

    Call inFilesWith(String text) {
        return new Call(form, owner, name, text, parameters);
    }

    public List<String> keysOf(Purpose purpose) {
        return parameters.stream()
                .filter(parameter -> parameter.purpose() == purpose)
                .flatMap(parameter -> parameter.keys().stream())
                .toList();
    }
}
