package whorl.ui.links;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.Outcome;
import whorl.model.Platform;
import whorl.model.Texts;
import whorl.report.Report;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FindingCard;
import whorl.ui.parts.SaveReportButton;
import whorl.ui.parts.ShownProject;
import whorl.ui.state.Desk;
import whorl.ui.state.LinkSubject;
import whorl.ui.state.Navigator;

/** Which app gets a link: the order on the left, a phone to try it on the right. */
public final class LinksView extends BorderPane {
    private final Desk desk;
    private final LinksModel model;
    private final VBox result = Ui.column(8);
    private final CheckBox appleCache = Ui.named("apple-cache", new CheckBox(text("links.appleCache")));

    public LinksView(Desk desk, Navigator navigator) {
        this.desk = desk;
        model = new LinksModel(desk);
        OrderPanel order = new OrderPanel(desk, model);
        PhonePanel phone = Ui.fixed(320, new PhonePanel(model));
        phone.setMaxHeight(USE_PREF_SIZE);
        VBox more = new VBox();
        ComboBox<LinkSubject> picker = Ui.picker(
                text("links.platform"), List.of(), subject -> subject.platform().title());
        Ui.named("links-platform", Ui.fixed(120, picker));
        ShownProject project = new ShownProject(desk);
        picker.valueProperty().addListener((property, was, subject) -> {
            if (subject != null) {
                model.subject().set(Optional.of(subject));
            }
        });
        VBox left = Ui.grow(Gradual.fill(Ui.column(14, appleCache, result), List.of(() -> order, () -> more)));
        left.setMinWidth(0);
        left.setPrefWidth(0);
        Node page = Ui.scroll(Ui.page(
                Ui.heading(
                        text("place.links"),
                        text("links.purpose"),
                        project,
                        picker,
                        Ui.named("check-links", Ui.button(text("links.check"), Feather.GLOBE, this::check, "accent"))),
                Gradual.fill(new HBox(18, left), List.of(() -> phone))));
        Node empty = Ui.empty(
                Feather.LINK,
                text("links.empty"),
                text("links.empty.next"),
                Ui.button(text("open"), Feather.FILE_PLUS, navigator::chooseFiles, "accent"));
        Runnable show = () -> {
            result.getChildren().clear();
            Ui.show(result, false);
            setCenter(model.order().isPresent() ? page : empty);
            model.order().ifPresent(shown -> {
                Ui.show(appleCache, shown.platform() == Platform.IOS);
                project.show(shown.project());
                order.show(shown);
                phone.show(shown);
                List<Supplier<Node>> panels =
                        List.of(() -> SitePanels.savedLinks(desk, shown), () -> SitePanels.siteFiles(desk, shown));
                Gradual.replace(more, Gradual.fill(Ui.column(14), panels));
            });
        };
        model.subject().addListener((property, was, now) -> show.run());
        desk.live().draw(this, () -> {
            Optional<LinkSubject> former = model.subject().get();
            Ui.offer(picker, model.subjects(), former.orElse(null));
            model.subject().set(Optional.ofNullable(picker.getValue()));
            if (former.equals(model.subject().get())) {
                show.run();
            }
        });
    }

    private void check() {
        model.order().ifPresent(order -> {
            List<String> built = model.buildsOf(order, order.ids()).stream()
                    .map(chosen ->
                            chosen.build().packageName() + " (" + Messages.word("channel", chosen.channel()) + ")")
                    .toList();
            model.check(order, appleCache.isSelected(), checked -> {
                Report check = checked.report();
                model.remember(order, check.findings());
                Tone tone = check.outcome() == Outcome.UNPROVEN ? Tone.INFO : Tone.of(check.findings());
                Node save = Ui.styled(SaveReportButton.of(desk, () -> check), "small");
                String outcome = tone == Tone.INFO ? Messages.word("outcome", check.outcome()) + " · " : "";
                Node tally =
                        Ui.grow(Ui.note(tone, text("links.result") + ": " + outcome + Report.tally(check.findings())));
                String builds = built.isEmpty() ? text("links.noBuilds") : text("links.builds", Texts.list(built));
                result.getChildren()
                        .setAll(
                                Ui.styled(Ui.row(8, tally, save), "banner", tone.styleClass()),
                                new Paged<>(check.findings(), 8, 0, finding -> FindingCard.folded(finding, desk)),
                                Ui.remark(builds),
                                new Paged<>(check.notes(), 4, 4, Ui::remark));
                Ui.show(result, true);
            });
        });
    }
}
