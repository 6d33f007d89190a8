package whorl.ui.parts.internal;

import static whorl.ui.kit.Messages.text;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.Progress;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.OnlineOperation;
import whorl.workspace.Workspace;

/** Asks Google in the background, once the person has agreed to what is sent. */
public record AskGoogle(Desk desk) {
    /** Holds the sentences that were agreed to, so that a change of what is sent, or to whom, is shown again. */
    private static final String AGREED = "online.agreed";

    private record Terms(OnlineOperation operation, boolean agreed) {}

    public static Button button(Runnable ask, String... classes) {
        return Ui.withTooltip(text("online.ask.why"), Ui.button(text("online.ask"), Feather.CLOUD, ask, classes));
    }

    /** A sentence about Google's answers, and the button that keeps them while there is anything to keep. */
    public static HBox strip(Desk desk, String sentence) {
        Button keep = Ui.withTooltip(
                text("online.keep.why"),
                Ui.button(text("online.keep"), Feather.DATABASE, desk.answers()::keep, "small", "keep-answers"));
        keep.visibleProperty().bind(desk.answers().unkept());
        return Ui.styled(Ui.row(8, Ui.grow(Ui.paragraph(sentence, "muted")), keep), "well");
    }

    public static String time(Instant time) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).format(time.atZone(ZoneId.systemDefault()));
    }

    /** Nothing is done where the person declines or cancels, or where Google cannot be reached. */
    public <T> void run(BiFunction<OnlineOperation, Progress, T> question, Consumer<T> done) {
        desk.tasks().run(this::terms, terms -> {
            Runnable ask = () -> desk.tasks()
                    .runLong(text("online.asking"), progress -> question.apply(terms.operation(), progress), done);
            if (terms.agreed()) {
                ask.run();
            } else {
                disclose(terms.operation(), ask);
            }
        });
    }

    private Terms terms() {
        Workspace workspace = desk.workspace();
        OnlineOperation operation =
                new OnlineOperation(workspace.config(), desk.desktop().environment(), workspace.clock());
        return new Terms(operation, workspace.local().get(AGREED).equals(Optional.of(wording(operation))));
    }

    private static String wording(OnlineOperation operation) {
        return String.join("\n", operation.disclosure());
    }

    private void disclose(OnlineOperation operation, Runnable ask) {
        VBox lines = Ui.named("disclosure", Ui.column(10));
        operation.disclosure().forEach(sentence -> lines.getChildren().add(Ui.paragraph(sentence)));
        lines.getChildren().add(Ui.paragraph(text("online.once"), "muted"));
        Sheets.Sheet sheet =
                desk.sheets().sheet(text("online.title"), 600, lines).closeButton(text("cancel"));
        sheet.action(
                text("online.agree"),
                () -> {
                    sheet.close();
                    // A registry that can only be read forgets the agreement, which is no reason not to ask.
                    desk.tasks().run(() -> remember(operation), saved -> ask.run(), unsaved -> ask.run());
                },
                "accent");
        sheet.show();
    }

    private boolean remember(OnlineOperation operation) {
        desk.workspace().local().set(AGREED, wording(operation));
        return true;
    }
}
