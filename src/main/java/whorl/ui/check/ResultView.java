package whorl.ui.check;

import static whorl.ui.kit.Messages.text;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.check.Release;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.Framework;
import whorl.model.Source;
import whorl.model.Texts;
import whorl.model.internal.TokenAudience;
import whorl.model.internal.UnreadApp;
import whorl.report.Report;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FindingCard;
import whorl.ui.parts.internal.AskGoogle;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;
import whorl.workspace.CheckOperation;
import whorl.workspace.Releases;

/** One check: the verdict, the findings, the chain, and what the build is. */
final class ResultView extends VBox {
    private final Desk desk;
    private final BuildCheck check;
    private final ShortPaths paths;

    ResultView(CheckModel.Shown shown, CheckModel model, Desk desk, Navigator navigator) {
        super(14);
        this.desk = desk;
        this.check = shown.check();
        paths = new ShortPaths(check);
        Optional<Build> build = shown.build();
        boolean installed = shown.request() != null && shown.request().installed() != null;
        HBox controls = Ui.rigid(Ui.row(8));
        controls.setAlignment(Pos.BOTTOM_LEFT);
        controls.setMaxHeight(USE_PREF_SIZE);
        build.ifPresent(found -> controls.getChildren()
                .addAll(channelPicker(model, installed), Ui.named("ask-google", AskGoogle.button(model::askGoogle))));
        if (build.isEmpty()) {
            controls.getChildren().add(ResultActions.checkAgain(model));
        } else if (check.variant() == null && !installed) {
            controls.getChildren()
                    .add(Ui.named(
                            "check-again", Ui.iconButton(text("check.again"), Feather.REFRESH_CW, model::checkAgain)));
        }
        for (String problem : shown.report().problems()) {
            Node note = Ui.note(Tone.BAD, text("check.unread", Messages.sentence(problem)));
            getChildren().add(Ui.styled(note, "banner", Tone.BAD.styleClass()));
        }
        for (String note : shown.report().notes()) {
            if (UnreadApp.gapOf(note).isPresent()) {
                getChildren().add(Ui.styled(Ui.note(Tone.WARN, note), "banner", Tone.WARN.styleClass()));
            }
        }
        FindingActions actions = new FindingActions(check, model, desk, navigator);
        ResultActions next = shown.request() == null ? null : new ResultActions(shown.request(), model, desk);
        if (next != null && check.variant() != null) {
            getChildren().add(0, next.ofProject());
        }
        getChildren().add(banner(controls));
        if (shown.askedWith() != null) {
            getChildren().add(AskGoogle.strip(desk, text("online.verdict", AskGoogle.time(check.time()))));
        } else if (shown.lapsed()) {
            getChildren().add(Ui.note(Tone.WARN, text("online.verdict.lapsed")));
        }
        CheckOperation.Request request = shown.request();
        if (request != null && check.variant() == null && !installed) {
            getChildren()
                    .add(release(request.withBuilds(List.of(request.builds().get(shown.index())))));
        }
        List<Supplier<Node>> parts = new ArrayList<>();
        // What to do comes before the chain, so that it is in view on a small screen.
        check.findings().forEach(finding -> parts.add(() -> card(finding, actions, shown, model)));
        check.gaps().forEach(gap -> parts.add(() -> FindingCard.of(gap, actions.of(gap))));
        parts.add(() -> new ChainView(check.chain().stream().map(paths::of).toList()));
        if (next != null && check.variant() == null && next.restsOnFiles()) {
            parts.add(next::ofBuild);
        }
        Stream.concat(check.notes().stream(), shown.report().notes().stream())
                .filter(note -> UnreadApp.gapOf(note).isEmpty())
                .forEach(note -> parts.add(() -> Ui.note(Tone.INFO, paths.of(note))));
        build.flatMap(found -> ChangesCard.of(check, model, desk)).ifPresent(card -> parts.add(() -> card));
        if (!check.clientIds().isEmpty()) {
            parts.add(this::clientIds);
        }
        build.filter(found -> found.variant() == null)
                .ifPresent(found -> parts.add(() -> new BuildCard(found, check, desk)));
        Gradual.fill(this, parts);
    }

    private Node banner(Node action) {
        Tone tone = Tone.of(check);
        Source source = check.factsFrom();
        String facts = source == null ? "" : " " + text("check.facts", paths.of(source, desk.now()));
        String verdict = Messages.word(check.variant() == null ? "check.verdict" : "project.verdict", tone);
        String file = new File(
                        check.variant() == null ? check.file() : check.variant().module())
                .getName();
        String framework =
                check.framework() == Framework.NATIVE ? "" : check.framework().title() + " · ";
        String when =
                text("check.when", Texts.age(check.time(), desk.now()), Messages.word("channel", check.channel()));
        VBox lines = Ui.grow(Ui.column(
                2,
                Ui.named("verdict", Ui.paragraph(verdict, "page-title")),
                Ui.paragraph(check.title() + " · " + file + " · " + framework + Report.tally(check)),
                Ui.remark(when + facts)));
        return Ui.styled(Ui.row(14, Ui.styled(tone.icon(), "big"), lines, action), "banner", tone.styleClass());
    }

    private Node release(CheckOperation.Request request) {
        String last = Releases.newest(desk.registry(), check)
                .map(release -> text(
                                "release.last",
                                Objects.toString(release.version(), ""),
                                Texts.age(release.time(), desk.now()))
                        + (release.releasedBy() == null ? "" : " · " + release.releasedBy()))
                .orElse(text("release.noneYet"));
        return Ui.row(8, Ui.grow(Ui.paragraph(last, "muted")), ReleaseSheet.button(check, request, desk));
    }

    private Node channelPicker(CheckModel model, boolean installed) {
        List<Channel> channels =
                installed ? List.of(Channel.DIRECT, Channel.DEBUG) : Release.channels(check.platform());
        ComboBox<Channel> picker = Ui.picker(text("check.channel"), channels, each -> Messages.word("channel", each));
        Ui.named("channel", Ui.rigid(picker));
        picker.setValue(check.channel());
        picker.valueProperty().addListener((property, was, channel) -> model.setChannel(channel));
        return Ui.rigid(Ui.labelled(text("check.channel"), picker));
    }

    private Node clientIds() {
        Node rows = new Paged<>(check.clientIds(), 6, 6, id -> {
            Node place = Ui.remark(paths.of(id.place()) + ": " + id.use().phrase());
            Node lines = Ui.grow(Ui.column(1, Ui.paragraph(id.id(), "mono"), place));
            return Ui.row(8, lines, Copy.button(text("check.clientId"), id.id()));
        });
        return Ui.named(
                "client-ids",
                Ui.card(
                        Ui.label(text("check.clientIds"), "strong"),
                        Ui.named(
                                "audience",
                                Ui.paragraph(text(
                                        "check.audience",
                                        TokenAudience.of(check).phrase()))),
                        rows));
    }

    private Node card(Finding finding, FindingActions actions, CheckModel.Shown shown, CheckModel model) {
        FindingCard card = new FindingCard(paths.of(finding), desk, actions.of(finding));
        CheckOperation.Request request = shown.request();
        if (request != null && check.variant() != null && finding.location() != null) {
            card.addAboveButtons(new FixPane(
                    finding, request.withBuilds(List.of(request.builds().get(shown.index()))), model, desk));
        }
        return card;
    }
}
