package whorl.check.internal.audit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.Names;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.Texts;

public final class ScopesDiffer implements ProjectRule {
    @Override
    public List<Finding> check(Project project, Registry registry) {
        Map<Set<String>, List<String>> bySet = registry.appsOf(project.id()).stream()
                .filter(app -> !app.scopes().isEmpty())
                .collect(groupingBy(
                        app -> app.scopes().stream().map(Names::shortScope).collect(toCollection(TreeSet::new)),
                        LinkedHashMap::new,
                        mapping(App::id, toList())));
        if (bySet.size() < 2) {
            return List.of();
        }
        String sets = bySet.entrySet().stream()
                .limit(4)
                .map(set -> Texts.list(set.getValue()) + ": " + String.join(", ", set.getKey()))
                .collect(joining("; "));
        return List.of(new Finding(
                Rule.SCOPES_DIFFER,
                project.id(),
                "The apps of " + project.id() + " ask for different scopes. " + sets + ".",
                "Someone who has signed in to one app is asked again in the next; a sign-in"
                        + " carries over only when the scopes are identical.",
                "Ask for one set of scopes at sign-in in all of them, and for more only when a feature needs it."));
    }
}
