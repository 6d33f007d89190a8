package whorl.ui.parts;

import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import whorl.report.Report;
import whorl.report.ReportFormat;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** Saves a report in any of the formats. */
public final class SaveReportButton {
    private SaveReportButton() {}

    public static MenuButton of(Desk desk, Supplier<Report> report) {
        MenuButton button = Ui.named(
                "save-report", Ui.rigid(new MenuButton(Messages.text("report.save"), new FontIcon(Feather.DOWNLOAD))));
        Stream.of(ReportFormat.values())
                .sorted(Comparator.comparing(format -> format != ReportFormat.HTML))
                .forEach(format -> button.getItems().add(Ui.item(Messages.word("report", format), () -> {
                    Report shown = report.get();
                    String name = "whorl-report." + format.extension();
                    desk.files().save(Messages.text("report.title"), name, file -> format.write(shown, false));
                })));
        return button;
    }
}
