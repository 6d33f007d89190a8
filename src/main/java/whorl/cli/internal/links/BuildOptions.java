package whorl.cli.internal.links;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.importer.Document;
import whorl.importer.Intake;
import whorl.model.Channel;
import whorl.model.InputException;
import whorl.workspace.ChosenBuild;
import whorl.workspace.LinkOperation;

/** The builds that a link command looks at. */
final class BuildOptions {
    @Option(
            names = "--build",
            paramLabel = "FILE",
            description = "An APK, AAB, split set, IPA or project folder. Repeatable, in the order of installing.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--channel",
            paramLabel = "CHANNEL",
            description = "direct, play, internal-sharing or debug. Default: play for an AAB, else direct.")
    private @Nullable Channel channel;

    Intake read(CommandContext context, RegistryOptions facts) {
        Intake intake = facts.projectReader(context, List.of()).readEach(files).requireWhole();
        if (intake.builds().isEmpty() && !intake.facts().isEmpty()) {
            Document first = intake.facts().get(0);
            throw new InputException(first.file() + ": this is a " + first.kind() + " file, not a build");
        }
        intake.notes().forEach(context::tell);
        return intake;
    }

    /** For a command whose answer has no place for what a project's source leaves open. */
    List<ChosenBuild> chosenTellingGaps(Intake intake, CommandContext context) {
        List<ChosenBuild> chosen = chosen(intake);
        LinkOperation.gapsOf(chosen).forEach(gap -> context.tell("warning: " + gap.missing()));
        return chosen;
    }

    List<ChosenBuild> chosen(Intake intake) {
        return LinkOperation.shipping(ChosenBuild.all(intake.builds(), channel));
    }
}
