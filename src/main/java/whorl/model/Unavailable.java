package whorl.model;

/** The work needs a sign-in or the network, and there is none. Nothing is wrong with the input. */
public class Unavailable extends InputException {
    private static final long serialVersionUID = 1;

    public Unavailable(String message) {
        super(message);
    }
}
