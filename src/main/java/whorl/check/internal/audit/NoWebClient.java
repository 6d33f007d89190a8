package whorl.check.internal.audit;

import java.util.List;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;

public final class NoWebClient implements ProjectRule {
    @Override
    public List<Finding> check(Project project, Registry registry) {
        if (registry.appsOf(project.id()).isEmpty()
                || !registry.listsWebClients(project.id())
                || !registry.webClientsOf(project.id()).isEmpty()) {
            return List.of();
        }
        return List.of(new Finding(
                        Rule.NO_WEB_CLIENT,
                        project.id(),
                        "Project " + project.id()
                                + " has mobile apps and no web client to be the audience of their ID tokens.",
                        "Asking for an ID token fails, on Android with code 10 or 28444.",
                        "Enable Google as a sign-in provider in Firebase, or create a client of"
                                + " the type Web application, and record it.")
                .withPage(GooglePages.clients(project.id())));
    }
}
