package whorl.ui.check;

import static whorl.ui.kit.Messages.text;

import java.io.File;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.RecordedRelease;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.kit.internal.DataColumn;
import whorl.ui.kit.internal.DataTable;
import whorl.ui.state.Desk;

/** Releases and past checks in one table, to search and to prune. */
final class ReleasesTable extends VBox {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** The subject is a recorded release or a past check. */
    private record Row(
            Object subject,
            String kind,
            Instant time,
            String app,
            String version,
            Channel channel,
            String outcome,
            Tone tone,
            String by,
            String note) {
        static Row of(RecordedRelease release) {
            Tone tone =
                    switch (release.outcome()) {
                        case READY -> Tone.GOOD;
                        case UNPROVEN -> Tone.INFO;
                        case BROKEN -> Tone.BAD;
                    };
            return new Row(
                    release,
                    text("release.kind.release"),
                    release.time(),
                    release.app(),
                    Objects.toString(release.version(), ""),
                    release.channel(),
                    Messages.word("outcome", release.outcome()),
                    tone,
                    Objects.toString(release.releasedBy(), ""),
                    Objects.toString(release.note(), ""));
        }

        static Row of(BuildCheck check) {
            return new Row(
                    check,
                    text("release.kind.check"),
                    check.time(),
                    check.packageName(),
                    check.version(),
                    check.channel(),
                    CheckView.verdict(check),
                    Tone.of(check),
                    "",
                    new File(check.file()).getName());
        }
    }

    private final Desk desk;

    ReleasesTable(Desk desk, Consumer<BuildCheck> open) {
        super(12);
        this.desk = desk;
        DataTable<Row> table = new DataTable<>(
                "releases",
                text("release.all"),
                desk.tasks(),
                Row::subject,
                List.of(
                        DataColumn.<Row>of(
                                        text("release.time"),
                                        135,
                                        row -> TIME.format(row.time().atZone(ZoneId.systemDefault())))
                                .sortedBy(row -> row.time().toString()),
                        DataColumn.of(text("release.kind"), 75, Row::kind),
                        DataColumn.of(text("release.package"), 220, Row::app),
                        DataColumn.of(text("release.version"), 90, Row::version),
                        DataColumn.of(text("release.channel"), 80, row -> Words.of(row.channel())),
                        DataColumn.of(text("release.outcome"), 140, Row::outcome)
                                .toned(row -> Optional.of(row.tone())),
                        DataColumn.of(text("release.by"), 105, Row::by),
                        DataColumn.of(text("release.noteOrFile"), 160, Row::note)));
        table.view().setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.view().setPlaceholder(Ui.label(text("release.none"), "muted"));
        table.onOpen(row -> only(BuildCheck.class, List.of(row)).forEach(open));
        table.action(text("release.remove"), rows -> true, this::remove);
        Button remove = Ui.named(
                "remove-checks", Ui.button(text("release.remove"), Feather.TRASH_2, () -> remove(table.selected())));
        remove.disableProperty()
                .bind(Bindings.isEmpty(table.view().getSelectionModel().getSelectedItems()));
        getChildren().addAll(Ui.row(8, Ui.grow(table.filter()), remove), table.view());
        desk.live().draw(this, () -> table.setRows(rows()), desk.live().checks());
    }

    private List<Row> rows() {
        Stream<Row> releases = desk.registry().releases().stream()
                .filter(release -> desk.live().shows(null)
                        || desk.registry().appsNamed(release.platform(), release.app()).stream()
                                .anyMatch(app -> desk.live().shows(app.project())))
                .map(Row::of);
        Stream<Row> checks = desk.live().checks().get().stream()
                .filter(check -> check.project() == null || desk.live().shows(check.project()))
                .map(Row::of);
        return Stream.concat(releases, checks)
                .sorted(Comparator.comparing(Row::time).reversed())
                .toList();
    }

    private void remove(List<Row> rows) {
        List<RecordedRelease> releases = only(RecordedRelease.class, rows);
        List<BuildCheck> checks = only(BuildCheck.class, rows);
        desk.sheets()
                .confirm(
                        text("release.remove.title"),
                        text(
                                "release.remove.question",
                                Texts.count(releases.size(), "release"),
                                Texts.count(checks.size(), "past check")),
                        text("release.remove.action"),
                        "danger",
                        () -> desk.edits()
                                .change(
                                        workspace -> {
                                            workspace.editor().removeReleases(releases);
                                            workspace.checks().remove(checks);
                                            return rows.size();
                                        },
                                        count ->
                                                desk.status().say(text("release.removed", Texts.count(count, "row")))));
    }

    private static <T> List<T> only(Class<T> type, List<Row> rows) {
        return rows.stream()
                .map(Row::subject)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
