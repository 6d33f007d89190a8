package whorl.cli.internal.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.options.DeviceOptions;
import whorl.cli.internal.options.FileOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.importer.Intake;
import whorl.model.AndroidBuild;
import whorl.model.InputException;
import whorl.workspace.DeviceOperation;

@Command(description = "Say what each file is and who signed it.")
public final class InspectCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(arity = "0..*", paramLabel = "FILE", description = "A build, keystore, certificate or config file.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--app",
            paramLabel = "PKG",
            description = "The installed app, or the app that a keystore or certificate signs.")
    private @Nullable String app;

    @Mixin
    private DeviceOptions device = new DeviceOptions();

    @Option(
            names = "--min-sdk",
            paramLabel = "N",
            description = "Verify from this API level up, not from the manifest's minimum.")
    private @Nullable Integer minSdk;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private FileOptions options = new FileOptions();

    public InspectCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        if (minSdk != null && minSdk < 1) {
            throw new InputException("--min-sdk " + minSdk + ": API levels start at 1");
        }
        DocumentReader reader = options.reader(context, minSdk);
        List<Object> objects = new ArrayList<>();
        int exit = Exit.DONE;
        List<Map.Entry<String, Supplier<Intake>>> inputs = new ArrayList<>();
        device.read(context, app, files)
                .ifPresent(installed -> inputs.add(Map.entry(
                        installed.build().file(),
                        () -> Intake.of(DeviceOperation.document(installed, context.clock())))));
        files.forEach(file -> inputs.add(Map.entry(file.toString(), () -> reader.readEach(List.of(file)))));
        for (Map.Entry<String, Supplier<Intake>> input : inputs) {
            Intake intake = input.getValue().get();
            for (Document document : intake.documents()) {
                if (document.build() instanceof AndroidBuild build
                        && !build.signing().verified()) {
                    exit = Math.max(exit, Exit.FINDINGS);
                }
                if (json) {
                    objects.add(Inspection.json(document, app));
                } else {
                    context.print(Inspection.text(document, app, context.text()));
                }
            }
            for (String problem : intake.problems()) {
                exit = Exit.BAD_INPUT;
                objects.add(Inspection.unreadable(input.getKey(), problem));
                context.tell(problem);
            }
            intake.notes().forEach(context::tell);
        }
        if (json) {
            context.printJson(objects);
        }
        return exit;
    }
}
