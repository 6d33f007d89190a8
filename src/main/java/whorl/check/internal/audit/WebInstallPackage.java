package whorl.check.internal.audit;

import java.util.List;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;

public final class WebInstallPackage implements ProjectRule {
    @Override
    public List<Finding> check(Project project, Registry registry) {
        String name = project.webInstallPackage();
        if (name == null
                || registry.entry(App.ref(project.id(), Platform.ANDROID, name)).isPresent()) {
            return List.of();
        }
        return List.of(new Finding(
                Rule.WEB_INSTALL_PACKAGE,
                project.id(),
                "The package for installs from the web, " + name + ", is not an Android app of " + project.id() + ".",
                "People who sign in on the web are offered no app, or the wrong one.",
                "Name one of the project's Android apps, or add this one to the project."));
    }
}
