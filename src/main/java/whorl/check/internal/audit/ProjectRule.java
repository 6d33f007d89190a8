package whorl.check.internal.audit;

import java.util.List;
import whorl.model.Finding;
import whorl.model.Project;
import whorl.model.Registry;

/** One rule of the audit, which needs no build. */
public interface ProjectRule {
    List<Finding> check(Project project, Registry registry);
}
