package whorl.check.internal.audit;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;

public final class ClientProjectMismatch implements ProjectRule {
    @Override
    public List<Finding> check(Project project, Registry registry) {
        String number = registry.numberOf(project).orElse("");
        return registry.clientsOf(project.id()).stream()
                .filter(client -> !client.number().equals(number))
                .map(client -> new Finding(
                                Rule.CLIENT_PROJECT_MISMATCH,
                                client.id(),
                                "The client " + client.id() + " is recorded in " + project.id() + ", whose number is "
                                        + number + ", but its ID starts with " + client.number() + ".",
                                BuildRule.DEVELOPER_ERROR,
                                "Move the client to the project with the number " + client.number()
                                        + " and create one in " + project.id()
                                        + " in its place, or correct the project's number.")
                        .withPage(GooglePages.clients(project.id())))
                .toList();
    }
}
