package whorl.check;

import java.util.List;
import whorl.model.Finding;

/** One rule of the release check. It stays silent where its premise has already failed. */
interface BuildRule {
    /** What most faults of the set-up look like on a device. */
    String DEVELOPER_ERROR =
            "Sign-in fails with DEVELOPER_ERROR (code 10); Credential Manager reports code 28444 or 16.";

    List<Finding> check(Release release);
}
