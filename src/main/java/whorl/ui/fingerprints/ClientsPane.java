package whorl.ui.fingerprints;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.io.FieldTexts;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.model.internal.online.GoogleSaid;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.kit.internal.DataTable;
import whorl.ui.parts.FactForm;
import whorl.ui.parts.internal.FactColumns;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** Every OAuth client of the projects on show. */
final class ClientsPane extends TablePane<Entry> {
    private final Desk desk;
    private final ComboBox<Optional<ClientType>> type = Ui.named(
            "clients-type",
            Ui.picker(
                    text("clients.type"),
                    Stream.concat(
                                    Stream.of(Optional.<ClientType>empty()),
                                    Stream.of(ClientType.values()).map(Optional::of))
                            .toList(),
                    each -> each.map(chosen -> Messages.word("choice", chosen)).orElse(text("clients.all"))));

    ClientsPane(Desk desk, Navigator navigator) {
        this(
                desk,
                navigator,
                new GoogleColumn<>(
                        desk, (entry, said) -> said.ofClient(client(entry).id()).stream()));
    }

    private ClientsPane(Desk desk, Navigator navigator, GoogleColumn<Entry> google) {
        super(new DataTable<>(
                "clients",
                text("keys.tab.clients"),
                desk.tasks(),
                entry -> client(entry).id(),
                google.among(FactColumns.clients(desk.now()), 1, (entry, statement) -> tone(statement))));
        google.follow(table.view());
        this.desk = desk;
        type.setValue(Optional.empty());
        type.valueProperty()
                .addListener((property, was, now) -> table.only(
                        entry -> now.isEmpty() || now.get() == client(entry).type()));
        addTools(
                type,
                onSelected("remove-clients", text("remove"), this::remove),
                Ui.named(
                        "add-client",
                        Ui.button(
                                text("form.add", FieldTexts.noun(FactKind.CLIENT)),
                                Feather.PLUS,
                                () -> FactForm.add(desk, FactKind.CLIENT, new Fields(), this::reveal),
                                "accent")));
        table.view().setPlaceholder(Ui.label(text("clients.none"), "muted"));
        table.alsoFind(entry -> String.join(" ", client(entry).origins()) + " "
                + String.join(" ", client(entry).redirects()));
        table.copies(text("check.clientId"), entry -> client(entry).id());
        table.copies("SHA-1", entry -> FactColumns.value(entry, "sha1"));
        table.separator();
        table.action(text("edit"), entries -> entries.size() == 1, entries -> edit(entries.get(0)));
        table.action(
                text("clients.openOwner"),
                entries -> entries.size() == 1,
                entries -> desk.registry()
                        .entry(client(entries.get(0)).owner())
                        .map(Entry::fact)
                        .ifPresent(navigator::reveal));
        table.action(text("remove"), entries -> true, this::remove);
        table.onOpen(this::edit);
        desk.live().draw(this, () -> {
            Registry registry = desk.registry();
            String project = desk.live().project().get();
            desk.tasks()
                    .run(
                            () -> registry.entries(FactKind.CLIENT).stream()
                                    .filter(entry -> project.isEmpty()
                                            || entry.fact().project().equals(project))
                                    .toList(),
                            table::setRows);
        });
    }

    private static Client client(Entry entry) {
        return (Client) entry.fact();
    }

    private static Tone tone(GoogleSaid.Statement statement) {
        return statement.holds() ? Tone.GOOD : Tone.BAD;
    }

    void reveal(Fact fact) {
        type.setValue(Optional.empty());
        table.reveal(entry -> entry.fact().ref().equals(fact.ref()));
    }

    private void edit(Entry entry) {
        FactForm.edit(desk, entry.fact(), this::reveal);
    }

    private void remove(List<Entry> entries) {
        desk.sheets()
                .confirm(
                        text("remove.title", Texts.count(entries.size(), "client")),
                        text("clients.remove"),
                        text("remove"),
                        "danger",
                        () -> desk.edits()
                                .apply(editor -> editor.removeAll(
                                        entries.stream().map(Entry::fact).toList())));
    }

    @Override
    List<Node> details(Entry entry) {
        Fields fields = entry.fact().fields();
        VBox values = Ui.column(0);
        FactKind.CLIENT.fields().stream()
                .map(Field::name)
                .filter(name -> !name.equals("type") && fields.names().contains(name))
                .forEach(name -> values.getChildren()
                        .add(Copy.row(FieldTexts.label(FactKind.CLIENT, name), String.join("\n", fields.list(name)))));
        HBox head = Ui.row(
                8,
                Ui.label(
                        text(
                                "fact.client",
                                Messages.word("choice", client(entry).type())),
                        "strong"),
                Ui.caption(text("fact.source", entry.source().describe(desk.now()))));
        desk.answers()
                .known()
                .get()
                .ofClient(client(entry).id())
                .ifPresent(statement -> head.getChildren().add(GoogleColumn.badge(statement, tone(statement))));
        return List.of(head, values);
    }
}
