package whorl.check;

import java.util.List;
import whorl.model.Finding;
import whorl.model.Project;
import whorl.model.Registry;

/** One rule of the audit, which needs no build. */
interface ProjectRule {
    List<Finding> check(Project project, Registry registry);
}
