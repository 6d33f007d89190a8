package whorl.ui.intake;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import whorl.device.Device;
import whorl.device.InstalledApp;
import whorl.model.InputException;
import whorl.model.Texts;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.CheckOperation;
import whorl.workspace.DeviceOperation;

/** Lists the connected devices and their apps, and checks one or records its key. */
public final class PhoneSheet {
    private final Desk desk;
    private final DeviceOperation operation;
    private final ComboBox<Device> device =
            Ui.named("phone-device", Ui.grow(Ui.picker(text("phone.device"), List.<Device>of(), Device::title)));
    private final TextField filter = Ui.named("phone-filter", new TextField());
    private final ObservableList<String> apps = FXCollections.observableArrayList();
    private final Label status = Ui.named("phone-status", Ui.paragraph("", "muted"));

    public PhoneSheet(Desk desk) {
        this.desk = desk;
        operation = new DeviceOperation(
                desk.desktop().environment(),
                desk.desktop().userHome(),
                desk.workspace().config());
    }

    /** The app, if it is not empty, is looked for at once. */
    public void show(String app, Consumer<CheckOperation.Request> onCheck) {
        FilteredList<String> shown = apps.filtered(name -> true);
        ListView<String> list =
                Ui.named("phone-apps", Ui.styled(Ui.list(text("phone.apps"), shown, name -> name, Ui::label), "well"));
        list.setPrefHeight(200);
        list.setPlaceholder(Ui.label(text("phone.noApps"), "muted"));
        Runnable narrow = () -> {
            String typed = filter.getText().strip();
            shown.setPredicate(name -> Texts.lower(name).contains(Texts.lower(typed)));
            list.getSelectionModel().select(shown.isEmpty() ? -1 : Math.max(0, shown.indexOf(typed)));
        };
        filter.setText(app);
        filter.textProperty().addListener((property, was, now) -> narrow.run());
        device.setMaxWidth(Double.MAX_VALUE);
        device.valueProperty().addListener((property, was, chosen) -> {
            apps.clear();
            if (chosen != null) {
                desk.tasks()
                        .run(
                                chosen::apps,
                                found -> {
                                    apps.setAll(chosen.equals(device.getValue()) ? found : List.copyOf(apps));
                                    status.setText(text("phone.about"));
                                    narrow.run();
                                },
                                this::fail);
            }
        });
        Node again = Ui.named("phone-again", Ui.button(text("phone.again"), Feather.REFRESH_CW, this::look));
        Node body = Ui.column(10, Ui.row(8, device, again), status, Ui.labelled(text("phone.apps"), filter), list);
        Sheets.Sheet sheet = desk.sheets().sheet(text("phone.title"), 620, body).closeButton(text("cancel"));
        Consumer<Consumer<InstalledApp>> read = then -> {
            String serial = device.getValue().serial();
            String name = list.getSelectionModel().getSelectedItem();
            sheet.close();
            desk.tasks().runLong(text("open.reading", name), progress -> operation.read(serial, name, progress), then);
        };
        Runnable recordKey = () -> read.accept(this::offerImport);
        Runnable checkApp =
                () -> read.accept(installed -> onCheck.accept(DeviceOperation.toCheck(installed, desk.facts(), null)));
        Button record = Ui.named(
                "phone-record", sheet.action(text("phone.record"), recordKey, app.isEmpty() ? "flat" : "accent"));
        Button check =
                Ui.named("phone-check", sheet.action(text("phone.check"), checkApp, app.isEmpty() ? "accent" : "flat"));
        record.setDefaultButton(!app.isEmpty());
        check.setDefaultButton(app.isEmpty());
        Stream.of(record, check)
                .forEach(button -> button.disableProperty()
                        .bind(list.getSelectionModel().selectedItemProperty().isNull()));
        sheet.show();
        look();
    }

    private void offerImport(InstalledApp installed) {
        new ImportSheet(
                        desk,
                        List.of(DeviceOperation.document(
                                installed, desk.workspace().clock())))
                .show(() -> {});
    }

    private void look() {
        device.getItems().clear();
        device.setValue(null);
        status.setText(text("phone.looking"));
        desk.tasks().run(operation::devices, found -> Ui.offer(device, found, null), this::fail);
    }

    private void fail(InputException fault) {
        status.setText(Messages.sentence(fault.getMessage()));
    }
}
