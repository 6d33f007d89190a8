package whorl.ui.google;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.internal.AccessOperation;

/** Takes an access token or a credentials file in place of a sign-in. Neither is kept after the window closes. */
final class CredentialsSheet {
    private final Desk desk;
    private final PasswordField token = Ui.named("given-token", new PasswordField());
    private final TextField quota = Ui.named("given-quota", new TextField());
    private final Sheets.Sheet sheet;

    private CredentialsSheet(Desk desk) {
        this.desk = desk;
        VBox body = Ui.column(
                14, Ui.paragraph(text("given.lead")), field(token, "given.token"), field(quota, "given.quota"));
        sheet = desk.sheets().sheet(text("given.title"), 620, body).closeButton(text("cancel"));
    }

    static void show(Desk desk) {
        new CredentialsSheet(desk).open();
    }

    private void open() {
        String choose = text("given.choose");
        sheet.add(Ui.named(
                "given-file",
                Ui.button(
                        choose,
                        null,
                        () -> desk.desktop().chooseFiles(choose).stream()
                                .findFirst()
                                .ifPresent(this::use))));
        sheet.action(text("given.useToken"), () -> use(null), "accent")
                .disableProperty()
                .bind(token.textProperty().map(String::isBlank));
        sheet.show();
    }

    private static Node field(TextField input, String key) {
        VBox row = Ui.labelled(text(key), input);
        row.getChildren().add(Ui.paragraph(text(key + ".help"), "small-text", "muted"));
        return row;
    }

    private void use(@Nullable Path file) {
        String pasted = token.getText();
        String project = quota.getText();
        desk.tasks().compute(() -> AccessOperation.given(desk.workspace().config(), file, pasted, project), given -> {
            token.clear();
            sheet.close();
            given.ifPresent(desk.google().given()::set);
            SyncSheet.show(desk);
        });
    }
}
