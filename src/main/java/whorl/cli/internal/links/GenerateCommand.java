package whorl.cli.internal.links;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import whorl.cli.internal.options.RegistryOptions;
import whorl.cli.internal.options.SiteOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.importer.Intake;
import whorl.io.FileAccess;
import whorl.links.GeneratedFiles;
import whorl.links.site.Origins;
import whorl.model.Address;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Texts;
import whorl.workspace.LinkOperation;
import whorl.workspace.RunFacts;

@Command(description = "Write the site file that the registry implies. Other entries of an existing file are kept.")
final class GenerateCommand implements Callable<Integer> {

    private final CommandContext context;

    @Parameters(index = "0", paramLabel = "assetlinks|aasa", description = "Android's file, or Apple's.")
    private String kind;

    @Parameters(index = "1", paramLabel = "HOST")
    private String host;

    @Option(
            names = "--existing",
            paramLabel = "FILE",
            description = "The file to add to. Default: the --out file or the mirror's, if there is one.")
    private @Nullable Path existing;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file, not to standard output.")
    private @Nullable Path out;

    @Option(names = "--credentials", description = "Also share the site's passkeys and passwords with the apps.")
    private boolean credentials;

    @Mixin
    private BuildOptions builds = new BuildOptions();

    @Mixin
    private SiteOptions sites = new SiteOptions();

    @Mixin
    private RegistryOptions facts = new RegistryOptions();

    @SuppressWarnings("UnusedVariable") // every command takes it
    @Option(names = "--json", description = "Changes nothing: both files are JSON.")
    private boolean json;

    GenerateCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Platform platform =
                switch (Texts.lower(kind)) {
                    case "assetlinks" -> Platform.ANDROID;
                    case "aasa" -> Platform.IOS;
                    default -> throw new InputException(Texts.quote(kind) + " is not one of assetlinks, aasa");
                };
        Intake intake = builds.read(context, facts);
        RunFacts known = facts.factsTellingNotes(context).with(intake.facts());
        Path mirror = sites.mirror();
        Path mirrored = mirror == null
                ? null
                : mirror.resolve(Origins.authority(Address.parse(Origins.of(host))))
                        .resolve(".well-known")
                        .resolve(GeneratedFiles.name(platform));
        Path base = existing != null
                ? existing
                : Stream.of(out, mirrored)
                        .filter(file -> file != null && Files.exists(file))
                        .findFirst()
                        .orElse(null);
        String content = LinkOperation.siteFile(
                platform, host, builds.chosenTellingGaps(intake, context), known, credentials, base);
        if (out == null) {
            context.print(content);
        } else {
            FileAccess.write(out, content.getBytes(UTF_8));
            context.tell("wrote " + out);
        }
        return Exit.DONE;
    }
}
