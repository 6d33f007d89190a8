package whorl.workspace.internal.setup;

import java.util.List;
import whorl.model.Finding;

/**
 * One thing that must exist at Google.
 *
 * @param done whether the facts show that it exists
 * @param values what to paste on the page
 * @param then how Whorl comes to know of it
 */
public record SetupStep(String title, boolean done, String page, List<Finding.Value> values, String then) {}
