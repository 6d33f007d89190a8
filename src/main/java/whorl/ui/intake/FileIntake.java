package whorl.ui.intake;

import static java.util.Objects.requireNonNullElse;
import static whorl.ui.kit.Messages.text;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import whorl.artifact.BuildReader;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.model.Build;
import whorl.model.Progress;
import whorl.model.Role;
import whorl.model.Texts;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** Reads files in the background, offers their facts for import, and then hands builds on to be checked. */
public final class FileIntake {
    private final Desk desk;
    private final Consumer<List<Build>> onBuilds;

    public FileIntake(Desk desk, Consumer<List<Build>> onBuilds) {
        this.desk = desk;
        this.onBuilds = onBuilds;
    }

    public void open(List<Path> files) {
        read(files, this::route);
    }

    /** Takes the certificates of any files, also of an APK that was downloaded from Play. */
    public void openKeys(List<Path> files, String app, Role role) {
        read(files, documents -> new ImportSheet(desk, documents).show(app, role, () -> {}));
    }

    public void paste() {
        TextArea area = Ui.named("pasted", Ui.styled(Ui.lines(12), "mono"));
        area.setAccessibleText(text("paste.title"));
        area.setText(requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
        Sheets.Sheet sheet = desk.sheets()
                .sheet(text("paste.title"), 760, Ui.column(10, Ui.paragraph(text("paste.hint"), "muted"), area))
                .closeButton(text("cancel"));
        sheet.action(
                text("continue"),
                () -> {
                    String pasted = area.getText();
                    desk.tasks().compute(() -> reader(Progress.NONE).readPasted(pasted), document -> {
                        sheet.close();
                        route(List.of(document));
                    });
                },
                "accent");
        sheet.show();
    }

    private void read(List<Path> files, Consumer<List<Document>> then) {
        if (!files.isEmpty()) {
            desk.tasks()
                    .runLong(
                            text(
                                    "open.reading",
                                    Texts.list(files.stream()
                                            .map(Path::getFileName)
                                            .toList())),
                            progress -> files.stream()
                                    .flatMap(file -> reader(progress).readAll(file).stream())
                                    .toList(),
                            then);
        }
    }

    private DocumentReader reader(Progress progress) {
        return new DocumentReader(
                new BuildReader(null, progress),
                this::password,
                desk.workspace().clock());
    }

    private Optional<char[]> password(String file, int attempt) {
        String explanation = attempt == 1 ? text("password.why") : text("password.wrong");
        return Optional.of(desk.sheets()
                .askSecret(
                        text("password.title", new File(file).getName()),
                        attempt == 1 ? Tone.INFO : Tone.BAD,
                        explanation)
                .orElseThrow(CancellationException::new));
    }

    private void route(List<Document> documents) {
        List<Build> builds = documents.stream()
                .flatMap(document -> Stream.ofNullable(document.build()))
                .toList();
        List<Document> facts =
                documents.stream().filter(document -> document.build() == null).toList();
        Runnable check = () -> {
            if (!builds.isEmpty()) {
                onBuilds.accept(builds);
            }
        };
        if (facts.isEmpty()) {
            check.run();
        } else {
            new ImportSheet(desk, facts).show(check);
        }
    }
}
