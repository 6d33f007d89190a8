package whorl.ui.fingerprints;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import whorl.model.Client;
import whorl.model.Fact;
import whorl.model.Key;
import whorl.model.KeyNote;
import whorl.ui.google.SessionStrip;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Ui;
import whorl.ui.parts.WhySheet;
import whorl.ui.parts.internal.AskGoogle;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** The tables of keys, of each app's keys and of clients. Each is built when it is first shown. */
public final class MatrixView extends VBox {
    private final Desk desk;
    private final Tab keys = tab("keys");
    private final Tab clients = tab("clients");
    private final TabPane tabs = Ui.tall(Ui.styled(new TabPane(keys, tab("apps"), clients), "table-tabs"));
    private final Navigator navigator;

    public MatrixView(Desk desk, Navigator navigator) {
        super(6);
        this.desk = desk;
        this.navigator = navigator;
        getStyleClass().add("page");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
            if (now != null) {
                content(now);
            }
        });
        Node keep = AskGoogle.strip(desk, text("online.unkept"));
        desk.answers().unkept().subscribe(unkept -> Ui.show(keep, unkept));
        getChildren()
                .addAll(
                        Ui.heading(text("place.fingerprints"), text("matrix.purpose"), WhySheet.button(desk)),
                        new SessionStrip(desk),
                        keep);
        Gradual.fill(this, List.of(() -> tabs));
        Gradual.run(this, List.of(() -> content(tabs.getSelectionModel().getSelectedItem())));
    }

    private static Tab tab(String name) {
        Tab tab = new Tab(text("keys.tab." + name));
        tab.setId("tab-" + name);
        return tab;
    }

    private Node content(Tab tab) {
        if (tab.getContent() == null) {
            tab.setContent(build(tab));
        }
        return tab.getContent();
    }

    private Node build(Tab tab) {
        if (tab.equals(keys)) {
            return new KeysPane(desk, navigator);
        }
        return tab.equals(clients) ? new ClientsPane(desk, navigator) : new AppKeysPane(desk, navigator);
    }

    /** Selects a client, a key or the key of a note in its table. */
    public void reveal(Fact fact) {
        if (!desk.live().shows(fact.project())) {
            desk.live().project().set("");
        }
        if (fact instanceof Client) {
            tabs.getSelectionModel().select(clients);
            ((ClientsPane) content(clients)).reveal(fact);
        } else {
            tabs.getSelectionModel().select(keys);
            ((KeysPane) content(keys))
                    .reveal(fact instanceof Key key ? key.fingerprint() : ((KeyNote) fact).fingerprint());
        }
    }
}
