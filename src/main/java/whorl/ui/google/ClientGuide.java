package whorl.ui.google;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** Leads the person through making a Desktop client of their own, and takes its file. */
final class ClientGuide {
    private static final List<String> PAGES = List.of(
            "https://console.cloud.google.com/projectselector2/home/dashboard",
            "https://console.cloud.google.com/apis/library/firebase.googleapis.com",
            "https://console.cloud.google.com/auth/overview",
            "https://console.cloud.google.com/auth/audience",
            "https://console.cloud.google.com/auth/clients/create");

    private ClientGuide() {}

    static void show(Desk desk, Runnable ready) {
        VBox steps = Ui.column(14, Ui.paragraph(text("guide.lead")));
        for (String page : PAGES) {
            int number = PAGES.indexOf(page) + 1;
            Node dot = Ui.label(String.valueOf(number), "route-dot");
            Node open = Ui.button(
                    text("guide.open"),
                    Feather.EXTERNAL_LINK,
                    () -> desk.desktop().browse(page),
                    "small");
            steps.getChildren().add(Ui.row(10, dot, Ui.grow(Ui.paragraph(text("guide.step" + number))), open));
        }
        Node last = Ui.label(String.valueOf(PAGES.size() + 1), "route-dot");
        steps.getChildren().add(Ui.row(10, last, Ui.grow(Ui.paragraph(text("guide.last")))));
        Sheets.Sheet sheet =
                desk.sheets().sheet(text("guide.title"), 760, steps).closeButton(text("cancel"));
        Consumer<Path> use =
                file -> desk.tasks().perform(() -> desk.google().session().useClient(file), () -> {
                    sheet.close();
                    ready.run();
                });
        sheet.add(Ui.named("use-credentials", Ui.button(text("google.given"), null, () -> {
            sheet.close();
            CredentialsSheet.show(desk);
        })));
        String choose = text("guide.choose");
        sheet.action(
                choose,
                () -> desk.desktop().chooseFiles(choose).stream().findFirst().ifPresent(use),
                "accent");
        sheet.show();
    }
}
