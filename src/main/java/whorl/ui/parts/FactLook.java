package whorl.ui.parts;

import static whorl.ui.kit.Messages.text;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import whorl.model.App;
import whorl.model.Change;
import whorl.model.Client;
import whorl.model.Fact;
import whorl.model.KeyNote;
import whorl.model.Project;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;

/** How a fact appears in a list. */
public final class FactLook {
    private FactLook() {}

    public static FontIcon icon(Fact fact) {
        return Ui.styled(
                new FontIcon(
                        switch (fact.kind()) {
                            case PROJECT -> Feather.CLOUD;
                            case APP -> Feather.SMARTPHONE;
                            case KEY, KEY_NOTE -> Feather.KEY;
                            case RELEASE -> Feather.TAG;
                            case CLIENT -> Feather.USER_CHECK;
                            case REGISTRATION, ACCEPTANCE -> Feather.CHECK_SQUARE;
                            case API_KEY, API_KEY_LIMIT -> Feather.LOCK;
                            case LINK_ORDER, SAVED_LINK -> Feather.LINK;
                            case BRANDING, LOGO -> Feather.IMAGE;
                        }),
                "muted-icon");
    }

    public static String name(Fact fact) {
        if (fact instanceof Project project) {
            return project.displayName();
        }
        if (fact instanceof KeyNote note) {
            return text("keys.one", note.fingerprint());
        }
        return fact instanceof App app ? app.displayName() : Messages.sentenceCase(fact.title());
    }

    /** The app's name over its platform, with its ID where that is not the name. */
    public static Node twoLines(App app) {
        return Ui.twoLines(app.displayName(), app.platform().title() + (app.name() == null ? "" : " · " + app.id()));
    }

    /** Where the fact sits, for a second line. */
    public static String place(Fact fact) {
        if (fact instanceof Project project) {
            return text("fact.project", project.id());
        }
        if (fact instanceof App app) {
            return app.platform().title() + " · " + app.id() + " · " + app.project();
        }
        if (fact instanceof Client client && client.app() != null) {
            return client.app()
                    + (client.sha1() == null ? "" : " · " + client.sha1().brief()) + " · " + fact.project();
        }
        if (fact instanceof KeyNote note) {
            return Stream.of(note.holder(), note.notes(), note.retired() == null ? null : text("keys.retired"))
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" · "));
        }
        return fact.project();
    }

    /** A list of changes, each with a word for what happens. */
    public static ListView<Change> changes(ObservableList<Change> changes) {
        Function<Change, String> spoken = change ->
                Messages.word("action", change.action()) + " " + change.fact().title();
        return Ui.named("changes", Ui.list(text("changes.title"), changes, spoken, FactLook::row));
    }

    public static HBox row(Change change) {
        Tone tone =
                switch (change.action()) {
                    case ADD -> Tone.GOOD;
                    case REMOVE -> Tone.BAD;
                    default -> Tone.INFO;
                };
        String action = Messages.word("action", change.action());
        Label badge = change.marksGone() ? Ui.badge(Tone.WARN, text("gone")) : Ui.badge(tone, action);
        String details =
                change.differences().isEmpty() ? place(change.fact()) : String.join("\n", change.differences());
        return Ui.row(10, Ui.fixed(88, badge), Ui.twoParagraphs(name(change.fact()), details));
    }
}
