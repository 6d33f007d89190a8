package whorl.ui.check;

import static whorl.ui.kit.Messages.text;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import whorl.importer.Import;
import whorl.model.Change;
import whorl.ui.intake.FileIntake;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;
import whorl.workspace.CheckOperation;
import whorl.workspace.ImportOperation;
import whorl.workspace.RunFacts;
import whorl.workspace.Workspace;

/**
 * What can follow a check whose files are at hand: check again, check a project's build, or record the config files.
 */
record ResultActions(CheckOperation.Request request, CheckModel model, Desk desk) {
    private static final int BUILDS_SHOWN = 4;

    static Node checkAgain(CheckModel model) {
        return Ui.named("check-again", Ui.button(text("check.again"), Feather.REFRESH_CW, model::checkAgain));
    }

    Node ofProject() {
        FlowPane bar = new FlowPane(8, 8, checkAgain(model));
        SettingsWatch.folderOf(request)
                .ifPresent(folder -> bar.getChildren()
                        .add(Ui.named(
                                "set-up",
                                Ui.button(
                                        text("setup.show"),
                                        Feather.CHECK_SQUARE,
                                        () -> new SetupSheet(desk, folder).show()))));
        request.outputs().stream()
                .limit(BUILDS_SHOWN)
                .forEach(file -> bar.getChildren()
                        .add(Ui.withTooltip(
                                file,
                                Ui.button(
                                        text("project.checkBuild", new File(file).getName()),
                                        Feather.SHIELD,
                                        () -> checkBuild(file),
                                        "found-build"))));
        if (restsOnFiles()) {
            bar.getChildren().add(keepButton(desk.edits()::announce));
        }
        return bar;
    }

    /** A check is remembered only if the registry alone gives it, so this says why it was not. */
    Node ofBuild() {
        Node keep = keepButton(changes -> {
            desk.edits().announce(changes);
            model.check(request.withFacts(desk.facts()));
        });
        return Ui.styled(Ui.row(8, Ui.grow(Ui.paragraph(text("check.notKept"), "muted")), keep), "well");
    }

    boolean restsOnFiles() {
        return !request.facts().documents().isEmpty();
    }

    private Node keepButton(Consumer<List<Change>> done) {
        return Ui.named(
                "keep-facts",
                Ui.button(
                        text("project.keep"),
                        Feather.DATABASE,
                        () -> desk.edits().change(workspace -> keep(workspace, false), done)));
    }

    private List<Change> keep(Workspace workspace, boolean dryRun) {
        return ImportOperation.run(new ImportOperation.Request(Import.of(request.documentsToKeep()), dryRun), workspace)
                .changes();
    }

    /** The project's files count for its build, unless the registry has all that they say. */
    private void checkBuild(String file) {
        desk.tasks()
                .run(
                        () -> Change.visible(keep(desk.workspace(), true)).isEmpty(),
                        recorded -> checkBuild(file, recorded ? desk.facts() : request.facts()),
                        cannotBeImported -> checkBuild(file, request.facts()));
    }

    private void checkBuild(String file, RunFacts facts) {
        new FileIntake(desk, found -> model.check(found.withFacts(facts)), null).open(List.of(Path.of(file)));
    }
}
