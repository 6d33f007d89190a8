package whorl.ui.registry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import whorl.model.ApiKeyLimit;
import whorl.model.App;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Project;
import whorl.ui.state.Desk;

/** Which project or app is open in the Registry, and which of its facts search pointed at. */
public final class RegistryModel {
    private final Desk desk;
    private final StringProperty selected = new SimpleStringProperty("");
    private final StringProperty marked = new SimpleStringProperty("");

    public RegistryModel(Desk desk) {
        this.desk = desk;
    }

    public void reveal(Fact fact) {
        if (!desk.live().shows(fact.project())) {
            desk.live().project().set("");
        }
        marked.set(fact.ref());
        if (fact instanceof ApiKeyLimit) {
            // They are shown on the card of their key.
            selected.set(Project.ref(fact.project()));
            return;
        }
        selected.set(fact instanceof Project || fact instanceof App ? fact.ref() : requireNonNull(fact.owner()));
    }

    StringProperty selected() {
        return selected;
    }

    StringProperty marked() {
        return marked;
    }

    /** Each project followed by its apps. */
    List<Fact> outline() {
        List<Fact> outline = new ArrayList<>();
        for (Project project : desk.live().projects()) {
            outline.add(project);
            outline.addAll(desk.registry().appsOf(project.id()));
        }
        return outline;
    }

    /** The facts of one kind that belong directly to a project or app, the marked one first. */
    List<Fact> owned(Fact owner, FactKind kind) {
        List<Fact> facts = new ArrayList<>(desk.registry().ownedBy(owner, kind));
        desk.registry()
                .entry(marked.get())
                .map(Entry::fact)
                .filter(facts::remove)
                .ifPresent(fact -> facts.add(0, fact));
        return facts;
    }
}
