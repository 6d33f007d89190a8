package whorl.google.api;

import org.jspecify.annotations.Nullable;
import whorl.model.InputException;

/** Google's final no to one request. */
public final class Refusal extends InputException {
    private static final long serialVersionUID = 1;
    private final int status;
    private final @Nullable String enablingPage;

    Refusal(String message, int status, @Nullable String enablingPage) {
        super(message);
        this.status = status;
        this.enablingPage = enablingPage;
    }

    public int status() {
        return status;
    }
    /** Where the API is switched on, if its being off is the cause. */
    public @Nullable String enablingPage() {
        return enablingPage;
    }
}
