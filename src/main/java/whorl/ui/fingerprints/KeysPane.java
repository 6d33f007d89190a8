package whorl.ui.fingerprints;

import static whorl.ui.kit.Messages.text;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.BuildCheck;
import whorl.model.Fingerprint;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Registration;
import whorl.model.Registry;
import whorl.model.internal.TeamKey;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.kit.internal.DataTable;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** Each certificate once, with whose it is and what it signs. */
final class KeysPane extends TablePane<KeyLine> {
    private final Desk desk;
    private final Navigator navigator;
    private final ComboBox<KeyLine.View> view = Ui.named(
            "keys-view",
            Ui.picker(text("keys.view"), List.of(KeyLine.View.values()), each -> Messages.word("keys.view", each)));

    KeysPane(Desk desk, Navigator navigator) {
        this(
                desk,
                navigator,
                new GoogleColumn<>(
                        desk,
                        (line, said) ->
                                line.key().apps().stream().flatMap(app -> line.statementOn(app, said).stream())));
    }

    private KeysPane(Desk desk, Navigator navigator, GoogleColumn<KeyLine> google) {
        super(new DataTable<>(
                "keys",
                text("keys.tab.keys"),
                desk.tasks(),
                line -> line.key().fingerprint(),
                google.among(KeyLine.columns(), 5, KeyLine::toneOf)));
        google.follow(table.view());
        this.desk = desk;
        this.navigator = navigator;
        KeyActions actions = new KeyActions(desk);
        view.setValue(KeyLine.View.ALL);
        view.valueProperty().addListener((property, was, now) -> table.only(now::shows));
        addTools(
                view,
                onSelected("describe-key", text("keys.describe"), actions::describe),
                onSelected("retire-key", text("keys.retire"), actions::retire),
                Ui.named(
                        "add-team-key",
                        Ui.button(
                                text("keys.add"),
                                Feather.PLUS,
                                () -> new AddKeySheet(desk, null, this::reveal).show(),
                                "accent")));
        table.view().setPlaceholder(Ui.label(text("keys.none"), "muted"));
        table.alsoFind(line ->
                line.each(Key::subject) + " " + String.join(" ", line.key().apps()));
        table.copies("SHA-1", line -> Objects.toString(line.key().sha1(), ""));
        table.copies("SHA-256", line -> Objects.toString(line.key().sha256(), ""));
        table.separator();
        table.action(text("keys.describe"), lines -> true, actions::describe);
        table.action(
                text("keys.addToApps"),
                lines -> lines.size() == 1,
                lines -> new AddKeySheet(desk, lines.get(0), this::reveal).show());
        table.separator();
        table.action(text("keys.retire"), lines -> true, actions::retire);
        table.action(
                text("keys.reinstate"),
                lines -> lines.stream().anyMatch(line -> line.key().isRetired()),
                actions::reinstate);
        table.onOpen(line -> actions.describe(List.of(line)));
        desk.live().draw(this, this::refresh, desk.live().checks());
    }

    void reveal(Fingerprint hash) {
        view.setValue(KeyLine.View.ALL);
        table.reveal(
                line -> hash.equals(line.key().sha1()) || hash.equals(line.key().sha256()));
    }

    private void refresh() {
        Registry registry = desk.registry();
        String project = desk.live().project().get();
        List<BuildCheck> checks = desk.live().checks().get();
        Instant now = desk.now();
        desk.tasks().run(() -> KeyLine.all(registry, project, checks, now), table::setRows);
    }

    @Override
    List<Node> details(KeyLine line) {
        TeamKey key = line.key();
        String title = Stream.of(line.owner(), line.each(Key::name), line.each(Key::subject))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        HBox head = Ui.row(8, Ui.label(title.isEmpty() ? text("keys.unnamed") : title, "strong"));
        if (key.isRetired()) {
            head.getChildren()
                    .add(Ui.badge(
                            Tone.WARN,
                            text("keys.retiredOn", KeyLine.day(key.note().retired(), ZoneId.systemDefault()))));
        }
        if (!line.notes().isEmpty()) {
            head.getChildren().add(Ui.paragraph(line.notes(), "muted"));
        }
        return List.of(
                head, new Paged<>(key.apps(), 3, 2, app -> use(line, app)), Copy.hashes(key.sha1(), key.sha256()));
    }

    private Node use(KeyLine line, String app) {
        String roles = line.each(use -> use.app().equals(app) ? Messages.word("choice", use.role()) : null);
        String projects = line.key().registrations().stream()
                .map(Registry.Registered::pair)
                .filter(pair -> pair.app().equals(app))
                .map(Registration::project)
                .distinct()
                .collect(Collectors.joining(", "));
        Tone missing = line.unregistered().contains(app) ? Tone.BAD : Tone.NEUTRAL;
        HBox row = Ui.row(
                8,
                Ui.fixed(112, Ui.label(roles.isEmpty() ? text("matrix.notHeld") : roles, "muted")),
                Ui.label(app),
                projects.isEmpty()
                        ? Ui.badge(missing, text("notRegistered"))
                        : Ui.badge(line.key().isRetired() ? Tone.WARN : Tone.GOOD, text("keys.registeredIn", projects)),
                Ui.iconButton(
                        text("section.openApp", app),
                        Feather.CHEVRON_RIGHT,
                        () -> desk.registry().appsNamed(Platform.ANDROID, app).stream()
                                .findFirst()
                                .ifPresent(navigator::reveal)));
        line.statementOn(app, desk.answers().known().get())
                .ifPresent(statement -> row.getChildren()
                        .add(row.getChildren().size() - 1, GoogleColumn.badge(statement, line.toneOf(statement))));
        return row;
    }
}
