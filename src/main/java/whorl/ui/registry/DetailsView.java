package whorl.ui.registry;

import static whorl.ui.kit.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.io.FieldTexts;
import whorl.model.App;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.kit.internal.DataTable;
import whorl.ui.parts.DebugKeystoreButton;
import whorl.ui.parts.FactForm;
import whorl.ui.parts.FactLook;
import whorl.ui.parts.internal.FactColumns;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** One project or app with all that belongs to it. */
final class DetailsView extends VBox {
    private final Fact subject;
    private final Desk desk;
    private final RegistryModel model;

    DetailsView(Fact subject, Desk desk, RegistryModel model, Navigator navigator) {
        super(16);
        this.subject = subject;
        this.desk = desk;
        this.model = model;
        getStyleClass().add("page");
        List<Supplier<Node>> parts = new ArrayList<>(List.of(this::heading, () -> Ui.card(values(subject))));
        Fields start = new Fields().set("project", subject.project());
        if (subject instanceof App app) {
            start.set("app", app.id()).set("type", app.platform()).set("role", Role.RELEASE);
            boolean android = app.platform() == Platform.ANDROID;
            if (android) {
                parts.add(() -> section(FactKind.KEY, "keys", start, DebugKeystoreButton.of(desk, navigator)));
            }
            parts.add(() -> section(FactKind.CLIENT, "appClients", start));
            if (android) {
                parts.add(() -> section(FactKind.REGISTRATION, "registrations", start));
            }
        } else {
            start.set("type", ClientType.WEB);
            List<App> apps = desk.registry().appsOf(subject.project());
            if (!apps.isEmpty()) {
                parts.add(() -> Ui.named(
                        "project-apps",
                        Ui.column(
                                8,
                                Ui.label(text("section.apps"), "section-title"),
                                new Paged<>(apps, 10, 8, this::appCard))));
            }
            parts.add(() -> section(FactKind.CLIENT, "projectClients", start));
            parts.add(() -> section(FactKind.API_KEY, "apiKeys", start));
        }
        Gradual.fill(this, parts);
    }

    private Node heading() {
        return Ui.heading(
                FactLook.name(subject),
                source(subject),
                Ui.named(
                        "edit",
                        Ui.button(text("edit"), Feather.EDIT_2, () -> FactForm.edit(desk, subject, model::reveal))),
                Ui.named("remove", Ui.button(text("remove"), Feather.TRASH_2, () -> remove(subject))));
    }

    private Node section(FactKind kind, String name, Fields start, Node... actions) {
        List<Fact> facts = model.owned(subject, kind);
        HBox heading = Ui.row(8, Ui.grow(Ui.label(text("section." + name), "section-title")));
        heading.getChildren().addAll(actions);
        heading.getChildren()
                .add(Ui.named(
                        "add-" + kind.word(),
                        Ui.button(
                                text("form.add", FieldTexts.noun(kind)),
                                Feather.PLUS,
                                () -> FactForm.add(desk, kind, start, model::reveal),
                                "small")));
        return Ui.column(
                8,
                heading,
                facts.isEmpty() ? Ui.paragraph(text("section." + name + ".empty"), "muted") : rows(kind, name, facts));
    }

    /** Several keys or clients are a table over the card of the selected one. */
    private Node rows(FactKind kind, String name, List<Fact> facts) {
        if (facts.size() == 1 || (kind != FactKind.KEY && kind != FactKind.CLIENT)) {
            return new Paged<>(facts, 10, 8, this::card);
        }
        Registry registry = desk.registry();
        DataTable<Entry> table = new DataTable<>(
                "owned-" + kind.word(),
                text("section." + name),
                desk.tasks(),
                Entry::fact,
                FactColumns.owned(kind, registry));
        table.view().setPrefHeight(56 + table.view().getFixedCellSize() * Math.min(8, facts.size()));
        table.view().setMinHeight(Region.USE_PREF_SIZE);
        table.copies("SHA-1", entry -> FactColumns.value(entry, "sha1"));
        table.onOpen(entry -> FactForm.edit(desk, entry.fact(), model::reveal));
        table.action(
                text("remove"),
                entries -> true,
                entries -> desk.edits()
                        .apply(editor -> editor.removeAll(
                                entries.stream().map(Entry::fact).toList())));
        VBox chosen = new VBox();
        table.view().getSelectionModel().selectedItemProperty().addListener((property, was, entry) -> {
            if (entry != null && desk.registry().entry(entry.fact().ref()).isPresent()) {
                chosen.getChildren().setAll(card(entry.fact()));
            }
        });
        table.setRows(facts.stream()
                .flatMap(fact -> registry.entry(fact.ref()).stream())
                .toList());
        if (facts.get(0).ref().equals(model.marked().get())) {
            table.reveal(entry -> entry.fact().equals(facts.get(0)));
        }
        return Ui.column(8, table.view(), chosen);
    }

    /** An app on its project's page, with its clients. */
    private Node appCard(App app) {
        List<Client> clients = desk.registry().ownedBy(app, FactKind.CLIENT).stream()
                .map(Client.class::cast)
                .toList();
        return Ui.card(
                Ui.row(
                        8,
                        FactLook.icon(app),
                        Ui.twoParagraphs(app.displayName(), app.platform().title() + " · " + app.id()),
                        Ui.iconButton(
                                text("section.openApp", app.displayName()),
                                Feather.CHEVRON_RIGHT,
                                () -> model.reveal(app))),
                clients.isEmpty()
                        ? Ui.paragraph(text("section.noClient"), "muted")
                        : new Paged<>(clients, 3, 0, client -> Copy.row(label(client), client.id())));
    }

    private static String label(Client client) {
        if (client.gone() != null) {
            return text("gone");
        }
        return client.sha1() != null ? client.sha1().brief() : text("check.clientId");
    }

    private static String title(Fact fact) {
        if (fact instanceof Key key) {
            return text("fact.key", Messages.word("choice", key.role()));
        }
        return fact instanceof Client client
                ? text("fact.client", Messages.word("choice", client.type()))
                : text("fact." + fact.kind().word());
    }

    private Node card(Fact fact) {
        String title = title(fact);
        String name = fact.fields().optional("name");
        HBox head =
                Ui.row(8, FactLook.icon(fact), Ui.twoLines(name == null ? title : title + " · " + name, source(fact)));
        if (fact instanceof Client client && client.gone() != null) {
            head.getChildren().add(Ui.badge(Tone.WARN, text("gone")));
        }
        if (fact instanceof Key key
                && desk.registry().retirementOf(key.sha1(), key.sha256()).isPresent()) {
            head.getChildren().add(Ui.badge(Tone.NEUTRAL, text("keys.retired")));
        } else if (fact instanceof Key key && key.sha1() != null) {
            boolean registered =
                    !desk.registry().registrationsOf(key.app(), key.sha1()).isEmpty();
            Tone missing = key.role() == Role.UPLOAD ? Tone.NEUTRAL : Tone.WARN;
            head.getChildren()
                    .add(
                            registered
                                    ? Ui.badge(Tone.GOOD, text("registered"))
                                    : Ui.badge(missing, text("notRegistered")));
        }
        Node edit = Ui.iconButton(
                text("edit.what", fact.title()), Feather.EDIT_2, () -> FactForm.edit(desk, fact, model::reveal));
        Node remove = Ui.iconButton(text("remove.what", fact.title()), Feather.TRASH_2, () -> remove(fact));
        String kind = fact.kind().word();
        head.getChildren().addAll(Ui.styled(edit, "edit-" + kind), Ui.styled(remove, "remove-" + kind));
        VBox card = Ui.card(head, values(fact));
        card.setSpacing(4);
        card.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("marked"),
                fact.ref().equals(model.marked().get()));
        if (fact.ref().equals(model.marked().get())) {
            // The page scrolls to the control that has the keyboard.
            Gradual.run(card, List.of(() -> {
                getScene().getRoot().layout();
                edit.requestFocus();
            }));
        }
        return card;
    }

    private VBox values(Fact fact) {
        VBox rows = fact instanceof Key key ? Copy.hashes(key.sha1(), key.sha256()) : Ui.column(0);
        Fields fields = desk.registry().editedValues(fact);
        for (Field field : fact.kind().editedFields()) {
            boolean shownElsewhere =
                    Set.of("project", "app", "name", "role", "type", "platform").contains(field.name())
                            || (fact instanceof Key && field.name().startsWith("sha"));
            if (!shownElsewhere && fields.names().contains(field.name())) {
                rows.getChildren()
                        .add(Copy.row(
                                FieldTexts.label(fact.kind(), field.name()),
                                String.join("\n", fields.list(field.name()))));
            }
        }
        return rows;
    }

    private String source(Fact fact) {
        return text("fact.source", desk.registry().sourceOf(fact).describe(desk.now()));
    }

    private void remove(Fact fact) {
        Runnable remove = () -> desk.edits().apply(editor -> editor.remove(fact));
        if (fact instanceof Project || fact instanceof App) {
            desk.sheets()
                    .confirm(
                            text("remove.title", FactLook.name(fact)),
                            text("remove.question"),
                            text("remove"),
                            "danger",
                            remove);
        } else {
            remove.run();
        }
    }
}
