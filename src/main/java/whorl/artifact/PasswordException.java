package whorl.artifact;

import whorl.model.InputException;

/** A keystore's password is needed, or the one given is wrong. */
public class PasswordException extends InputException {
    private static final long serialVersionUID = 1;

    public PasswordException(String message) {
        super(message);
    }

    @Override
    public PasswordException at(Object place) {
        return new PasswordException(place + ": " + getMessage());
    }
}
