package whorl.ui.intake;

import static whorl.ui.kit.Messages.text;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import whorl.artifact.BuildReader;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.model.Build;
import whorl.model.Texts;
import whorl.ui.kit.Tone;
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
        if (files.isEmpty()) {
            return;
        }
        desk.tasks()
                .runLong(
                        text(
                                "open.reading",
                                Texts.list(files.stream().map(Path::getFileName).toList())),
                        progress -> {
                            DocumentReader reader = new DocumentReader(
                                    new BuildReader(null, progress),
                                    this::password,
                                    desk.workspace().clock());
                            return files.stream().map(reader::read).toList();
                        },
                        this::route);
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
