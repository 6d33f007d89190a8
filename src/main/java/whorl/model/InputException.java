package whorl.model;

import static java.util.Objects.requireNonNullElse;

/** A fault in what a person gave us. The message is shown as it is, so it names the file, the place and the cause. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return requireNonNullElse(super.getMessage(), "");
    }

    /** The same fault with the file or place put in front. */
    public InputException at(Object place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
