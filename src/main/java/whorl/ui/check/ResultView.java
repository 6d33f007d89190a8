package whorl.ui.check;

import static java.util.Objects.requireNonNull;
import static whorl.ui.kit.Messages.text;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.check.Release;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.Platform;
import whorl.model.Role;
import whorl.model.Source;
import whorl.model.Texts;
import whorl.report.Report;
import whorl.ui.google.RegisterButton;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FactForm;
import whorl.ui.parts.FindingCard;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** One check: the verdict, the chain, the findings, and what the build is. */
final class ResultView extends VBox {
    private final Desk desk;
    private final BuildCheck check;

    ResultView(BuildCheck check, CheckModel model, Desk desk, Navigator navigator) {
        super(14);
        this.desk = desk;
        this.check = check;
        Optional<Build> build = model.build();
        Node again = build.isPresent()
                ? channelPicker(model)
                : Ui.button(
                        text("check.again"), Feather.REFRESH_CW, () -> navigator.open(List.of(Path.of(check.file()))));
        getChildren().addAll(banner(again), new ChainView(check.chain()));
        check.findings()
                .forEach(finding -> getChildren().add(new FindingCard(finding, desk, actions(finding, navigator))));
        check.notes().forEach(note -> getChildren().add(Ui.note(Tone.INFO, note)));
        build.ifPresent(found -> getChildren().add(new BuildCard(found, desk)));
    }

    private Node banner(Node action) {
        Tone tone = Tone.of(check.findings());
        Source source = check.factsFrom();
        String facts = source == null ? "" : " " + text("check.facts", source.describe(desk.now()));
        VBox words = Ui.grow(Ui.column(
                2,
                Ui.named("verdict", Ui.paragraph(Messages.word("check.verdict", tone), "page-title")),
                Ui.paragraph(check.title() + " · " + new File(check.file()).getName() + " · "
                        + Report.tally(check.findings())),
                Ui.paragraph(
                        text(
                                        "check.when",
                                        Texts.age(check.time(), desk.now()),
                                        Messages.word("channel", check.channel()))
                                + facts,
                        "muted",
                        "small-text")));
        return Ui.styled(Ui.row(14, Ui.styled(tone.icon(), "big"), words, action), "banner", tone.styleClass());
    }

    private Node channelPicker(CheckModel model) {
        ComboBox<Channel> picker = Ui.named(
                "channel",
                Ui.rigid(Ui.picker(
                        text("check.channel"),
                        Release.channels(check.platform()),
                        channel -> Messages.word("channel", channel))));
        picker.setValue(check.channel());
        picker.valueProperty().addListener((property, was, channel) -> model.recheck(channel));
        return Ui.rigid(Ui.labelled(text("check.channel"), picker));
    }

    private List<Node> actions(Finding finding, Navigator navigator) {
        return switch (finding.rule()) {
            case FINGERPRINT_NOT_REGISTERED ->
                List.of(
                        RegisterButton.of(
                                desk,
                                App.of(requireNonNull(check.project()), Platform.ANDROID, check.packageName()),
                                finding.values().stream()
                                        .filter(value -> value.label().startsWith("SHA-"))
                                        .map(value -> Fingerprint.parse(value.text()))
                                        .toList()),
                        Ui.button(text("check.importConfig"), Feather.FILE_PLUS, navigator::chooseFiles),
                        Ui.button(
                                text("check.recordIt"),
                                Feather.CHECK,
                                () -> FactForm.add(
                                        desk,
                                        FactKind.REGISTRATION,
                                        new Fields()
                                                .set("project", check.project())
                                                .set("app", check.packageName())
                                                .set(
                                                        "sha1",
                                                        finding.values().get(0).text()),
                                        saved -> {}),
                                "record-it"));
            case PLAY_KEY_UNKNOWN -> {
                Role role = check.channel() == Channel.PLAY ? Role.PLAY : Role.INTERNAL_SHARING;
                yield List.of(
                        Ui.button(
                                text("check.addPlayKey"),
                                Feather.FILE_PLUS,
                                () -> navigator.chooseKeys(check.packageName(), role)),
                        Ui.button(
                                text("check.pastePlayKey"),
                                Feather.KEY,
                                () -> FactForm.add(
                                        desk,
                                        FactKind.KEY,
                                        new Fields()
                                                .set("project", check.project())
                                                .set("app", check.packageName())
                                                .set("role", role),
                                        saved -> {})));
            }
            case PACKAGE_NOT_REGISTERED, WEB_CLIENT_UNKNOWN, IOS_CLIENT_MISMATCH ->
                List.of(Ui.button(text("check.importConfig"), Feather.FILE_PLUS, navigator::chooseFiles));
            default -> List.of();
        };
    }
}
