package whorl.google.credentials.internal;

import org.jspecify.annotations.Nullable;
import whorl.google.Access;

/** Access without Whorl's own sign-in. No browser can mend its faults, so it never asks for one. */
public abstract class GivenAccess implements Access {
    private final String label;
    private final @Nullable String quotaProject;

    GivenAccess(String label, @Nullable String quotaProject) {
        this.label = label;
        this.quotaProject = quotaProject;
    }

    /** Where it came from, such as "the access token". It holds no secret. */
    public String label() {
        return label;
    }

    @Override
    public @Nullable String quotaProject() {
        return quotaProject;
    }

    @Override
    public String clientProject() {
        return "which " + label + " belongs to";
    }
}
