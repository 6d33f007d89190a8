package whorl.ui.intake;

import static java.util.Objects.requireNonNullElse;
import static whorl.ui.kit.Messages.text;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;
import whorl.artifact.BuildReader;
import whorl.artifact.BuildSet;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.importer.FoundKey;
import whorl.importer.Intake;
import whorl.importer.SheetChoices;
import whorl.importer.SheetFile;
import whorl.importer.SheetReading;
import whorl.model.Build;
import whorl.model.Channel;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Role;
import whorl.model.Texts;
import whorl.source.files.Computer;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Sheets;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.CheckOperation;
import whorl.workspace.ChosenBuild;
import whorl.workspace.ImportOperation;

/** Reads files in the background, offers their facts for import, and then hands builds on to be checked. */
public final class FileIntake {
    private final Desk desk;
    private final Consumer<CheckOperation.Request> onBuilds;
    private final @Nullable Channel channel;

    public FileIntake(Desk desk, Consumer<List<Build>> onBuilds) {
        this(
                desk,
                request -> onBuilds.accept(
                        request.builds().stream().map(ChosenBuild::build).toList()),
                null);
    }

    /** With no channel, each build takes its usual one. */
    public FileIntake(Desk desk, Consumer<CheckOperation.Request> onBuilds, @Nullable Channel channel) {
        this.desk = desk;
        this.onBuilds = onBuilds;
        this.channel = channel;
    }

    public void open(List<Path> files) {
        readWithSheets(files, this::route);
    }

    /** Reads the builds or folders of a check anew, and the files that counted for it alone. Nothing is asked. */
    public void openAgain(CheckOperation.Request former) {
        boolean project =
                former.builds().stream().anyMatch(chosen -> chosen.build().variant() != null);
        List<String> facts =
                former.facts().documents().stream().map(Document::file).toList();
        // A project finds its own config files.
        List<Path> files = Stream.concat(
                        former.builds().stream().map(chosen -> chosen.build().file()),
                        project ? Stream.empty() : facts.stream())
                .map(BuildSet::onDisk)
                .distinct()
                .toList();
        read(files, intake -> {
            if (intake.builds().isEmpty() && !intake.problems().isEmpty()) {
                showProblems(intake);
            } else {
                onBuilds.accept(CheckOperation.Request.of(
                        project || !facts.isEmpty() ? intake : intake.withoutFacts(), desk.facts(), channel));
            }
        });
    }

    /** Takes the certificates of any files, also of an APK that was downloaded from Play. */
    public void openKeys(List<Path> files, String app, Role role) {
        readWithSheets(files, intake -> offer(intake, intake.documents(), app, role, stored -> {}));
    }

    /** Hands on the certificates of any files, and stores nothing. */
    public void readKeys(List<Path> files, Consumer<List<FoundKey>> then) {
        read(
                files,
                intake -> desk.tasks()
                        .compute(
                                () -> intake.requireWhole().documents().stream()
                                        .flatMap(document -> document.trustedKeys().stream())
                                        .toList(),
                                then));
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
                    desk.tasks().compute(() -> readPasted(pasted), opened -> {
                        sheet.close();
                        review(opened.sheets(), opened.others(), this::route);
                    });
                },
                "accent");
        sheet.show();
    }

    private record Rows(SheetFile file, SheetReading reading) {}

    private record Opened(List<Rows> sheets, Intake others) {}

    private Opened readPasted(String pasted) {
        DocumentReader reader = reader(Progress.NONE);
        return rows(() -> reader.readSheet(text("paste.name"), pasted.getBytes(StandardCharsets.UTF_8)))
                .map(rows -> new Opened(List.of(rows), Intake.NONE))
                .orElseGet(() -> new Opened(List.of(), Intake.of(reader.readPasted(pasted))));
    }

    private static Optional<Rows> rows(Supplier<Optional<SheetFile>> sheet) {
        try {
            return sheet.get()
                    .map(file -> new Rows(file, ImportOperation.read(file, SheetChoices.NONE)))
                    .filter(rows -> !rows.reading().pages().isEmpty());
        } catch (InputException e) {
            return Optional.empty(); // it is then read as any other file, which reports the fault
        }
    }

    private void readWithSheets(List<Path> files, Consumer<Intake> then) {
        inBackground(
                files,
                (reader, absolute) -> {
                    List<Rows> sheets = new ArrayList<>();
                    List<Path> others = new ArrayList<>();
                    absolute.forEach(file ->
                            rows(() -> reader.readSheet(file)).ifPresentOrElse(sheets::add, () -> others.add(file)));
                    return new Opened(sheets, others.isEmpty() ? Intake.NONE : reader.readEach(others));
                },
                opened -> review(opened.sheets(), opened.others(), then));
    }

    /** Shows the sheets one after another, and adds what the person takes from each. */
    private void review(List<Rows> sheets, Intake intake, Consumer<Intake> then) {
        if (sheets.isEmpty()) {
            then.accept(intake);
            return;
        }
        new RowsSheet(desk, sheets.get(0).file(), sheets.get(0).reading())
                .show(document -> review(
                        sheets.subList(1, sheets.size()), Intake.of(List.of(intake, Intake.of(document))), then));
    }

    private void read(List<Path> files, Consumer<Intake> then) {
        inBackground(files, DocumentReader::readEach, then);
    }

    private <T> void inBackground(List<Path> files, BiFunction<DocumentReader, List<Path>, T> work, Consumer<T> then) {
        if (!files.isEmpty()) {
            String names = Texts.list(files.stream().map(Path::getFileName).toList());
            List<Path> absolute = files.stream().map(Path::toAbsolutePath).toList();
            desk.tasks().runLong(text("open.reading", names), progress -> work.apply(reader(progress), absolute), then);
        }
    }

    private DocumentReader reader(Progress progress) {
        return new DocumentReader(
                        new BuildReader(null, progress),
                        this::password,
                        desk.workspace().clock())
                .withProjects(new Computer(
                        desk.desktop().environment(), desk.desktop().userHome()));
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

    private void route(Intake intake) {
        if (intake.builds().isEmpty()) {
            offer(intake, intake.facts(), null, null, stored -> {});
            return;
        }
        List<String> projects = intake.builds().stream()
                .filter(build -> build.variant() != null)
                .map(Build::file)
                .distinct()
                .toList();
        if (!projects.isEmpty()) {
            // A project is checked at once. Its result offers to keep the facts.
            projects.forEach(folder -> desk.folders().remember(Path.of(folder)));
            onBuilds.accept(
                    CheckOperation.Request.of(intake, desk.facts(), channel).withoutSkipped());
            return;
        }
        // Files that the person does not keep still count for this check, as on the command line.
        Consumer<Boolean> check = stored -> onBuilds.accept(
                CheckOperation.Request.of(stored ? intake.withoutFacts() : intake, desk.facts(), channel)
                        .withoutSkipped());
        if (intake.facts().isEmpty()) {
            check.accept(true);
        } else {
            new ImportSheet(desk, intake.facts()).withCheck().show(null, null, check);
        }
    }

    private void offer(
            Intake intake,
            List<Document> documents,
            @Nullable String app,
            @Nullable Role role,
            Consumer<Boolean> afterwards) {
        if (documents.isEmpty()) {
            showProblems(intake);
        } else {
            new ImportSheet(desk, documents).withProblems(intake.problems()).show(app, role, afterwards);
        }
    }

    private void showProblems(Intake intake) {
        desk.sheets()
                .problem(String.join(
                        "\n\n",
                        intake.problems().stream().map(Messages::sentence).toList()));
    }
}
