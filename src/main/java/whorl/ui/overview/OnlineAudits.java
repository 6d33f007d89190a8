package whorl.ui.overview;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import whorl.model.Progress;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.internal.online.GoogleSaid;
import whorl.report.Report;
import whorl.ui.parts.internal.AskGoogle;
import whorl.ui.state.Desk;
import whorl.workspace.AuditOperation;
import whorl.workspace.OnlineOperation;

/** The audits that were run with Google's answers since the window opened, one for each project. */
final class OnlineAudits {
    /** @param registry as it was when Google was asked */
    record Answered(Report report, Registry registry) {}

    private final Desk desk;
    private final ReadOnlyObjectWrapper<Map<String, Answered>> answered = new ReadOnlyObjectWrapper<>(Map.of());

    OnlineAudits(Desk desk) {
        this.desk = desk;
    }

    /** By the project's ID. */
    ReadOnlyObjectProperty<Map<String, Answered>> answered() {
        return answered.getReadOnlyProperty();
    }

    /** Asks about the projects on show. */
    void ask() {
        List<Project> projects = desk.live().projects();
        Registry registry = desk.registry();
        new AskGoogle(desk).run((google, progress) -> audit(projects, google, progress), audits -> {
            Map<String, Answered> all = new HashMap<>(answered.get());
            audits.forEach((project, audit) -> all.put(project, new Answered(audit.report(), registry)));
            desk.answers()
                    .add(audits.values().stream()
                            .map(OnlineOperation.Audited::said)
                            .reduce(GoogleSaid.NOTHING, GoogleSaid::then));
            answered.set(Map.copyOf(all));
        });
    }

    /** One at a time, since a finding does not name its project. */
    private Map<String, OnlineOperation.Audited> audit(
            List<Project> projects, OnlineOperation google, Progress progress) {
        Map<String, OnlineOperation.Audited> audits = new LinkedHashMap<>();
        for (Project project : projects) {
            int before = audits.size();
            Progress share = (finished, total) -> progress.report(before * total + finished, projects.size() * total);
            audits.put(project.id(), google.audit(new AuditOperation.Request(desk.facts(), project.id()), null, share));
        }
        return audits;
    }
}
