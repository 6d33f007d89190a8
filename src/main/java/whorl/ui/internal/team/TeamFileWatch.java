package whorl.ui.internal.team;

import static whorl.ui.kit.Messages.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Future;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import whorl.io.FileAccess;
import whorl.model.InputException;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.model.internal.merge.Difference;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.TeamFile;
import whorl.workspace.Workspace;

/** Keeps a notice in the status bar for as long as the linked file and the registry differ. */
public final class TeamFileWatch implements AutoCloseable {
    private static final java.time.Duration POLL = java.time.Duration.ofSeconds(1);

    private record Seen(Path file, String stamp, Registry registry, long outsideChanges) {}

    private final Desk desk;
    private final HBox notice = Ui.styled(Ui.row(10), "status-row");
    private final Future<?> watch;
    private @Nullable Seen seen;

    public TeamFileWatch(Desk desk) {
        this.desk = desk;
        watch = desk.tasks().every(POLL, this::poll);
    }

    private void poll() {
        Workspace workspace = desk.workspace();
        try {
            Seen now = TeamFile.linked(workspace)
                    .map(file -> new Seen(
                            file, FileAccess.stamp(file.toString()), workspace.registry(), workspace.outsideChanges()))
                    .orElse(null);
            if (!Objects.equals(now, seen)) {
                seen = now;
                String words = now == null ? "" : describe(now.file());
                javafx.application.Platform.runLater(() -> show(words));
            }
        } catch (InputException e) {
            // the registry is locked just now; the next look will tell
        }
    }

    private String describe(Path file) {
        String name = String.valueOf(file.getFileName());
        try {
            List<Difference> all = desk.workspace().merging(file).differences();
            long incoming = all.stream()
                    .filter(each -> each.kind() != Difference.Kind.OUTGOING)
                    .count();
            if (incoming > 0) {
                return text("team.notice.incoming", name, Texts.count(incoming, "change"));
            }
            return all.isEmpty() ? "" : text("team.notice.outgoing", name, Texts.count(all.size(), "change"));
        } catch (InputException e) {
            return text("team.notice.unreadable", name);
        }
    }

    private void show(String words) {
        desk.status().getChildren().remove(notice);
        if (!words.isEmpty() && !watch.isCancelled()) {
            notice.getChildren()
                    .setAll(
                            Tone.INFO.icon(),
                            Ui.label(words),
                            Ui.named(
                                    "team-review",
                                    Ui.button(
                                            text("team.review"),
                                            Feather.GIT_MERGE,
                                            () -> TeamFileSheet.show(desk),
                                            "flat",
                                            "small")));
            desk.status().getChildren().add(0, notice);
        }
    }

    @Override
    public void close() {
        watch.cancel(false);
        javafx.application.Platform.runLater(() -> show(""));
    }
}
