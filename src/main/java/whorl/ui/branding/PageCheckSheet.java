package whorl.ui.branding;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import javafx.scene.layout.VBox;
import whorl.branding.Brand;
import whorl.model.Finding;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.report.Report;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FindingCard;
import whorl.ui.state.Desk;
import whorl.workspace.BrandingOperation;

/** Checks the home page and privacy policy of the brand as it stands in the form, and shows the answer. */
final class PageCheckSheet {
    private PageCheckSheet() {}

    static void run(Desk desk, Brand brand) {
        Registry registry = desk.registry();
        desk.tasks()
                .runLong(
                        text("branding.pages.reading"),
                        progress -> BrandingOperation.checkWithPages(
                                brand,
                                desk.workspace().config().path("links.mirror").orElse(null),
                                registry,
                                desk.now(),
                                progress),
                        report -> show(desk, report));
    }

    private static void show(Desk desk, Report report) {
        // The form shows the other findings beside their fields.
        List<Finding> findings = report.findings().stream()
                .filter(finding -> finding.rule() == Rule.BRAND_PAGE)
                .toList();
        VBox answer = Ui.named("page-check", Ui.column(10));
        if (findings.isEmpty()) {
            answer.getChildren().add(Ui.note(Tone.GOOD, text("branding.pages.fine")));
        }
        findings.forEach(finding -> answer.getChildren().add(new FindingCard(finding, desk, List.of())));
        report.notes().forEach(note -> answer.getChildren().add(Ui.paragraph(note, "muted")));
        desk.sheets()
                .sheet(text("branding.pages.title"), 800, answer)
                .closeButton(text("close"))
                .show();
    }
}
