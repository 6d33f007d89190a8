package whorl.check.internal.context;

import java.util.List;
import whorl.model.Finding;
import whorl.model.Gap;

/** One rule of the release check. It stays silent where its premise has already failed. */
public interface BuildRule {
    /** What most faults of the set-up look like on a device. */
    String DEVELOPER_ERROR =
            "Sign-in fails with DEVELOPER_ERROR (code 10); Credential Manager reports code 28444 or 16.";

    List<Finding> check(CheckContext context);

    /** What the rule could not see, where none of its findings says so. */
    default List<Gap> gaps(CheckContext context) {
        return List.of();
    }

    default List<String> notes(CheckContext context) {
        return List.of();
    }
}
