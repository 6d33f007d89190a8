package whorl.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import whorl.importer.DocumentReader;
import whorl.links.Shipped;
import whorl.model.Channel;
import whorl.model.Registry;

/** The builds that a link command looks at. */
final class BuildOptions {
    @Option(
            names = "--build",
            paramLabel = "FILE",
            description = "An APK, AAB, split set or IPA. Repeatable, in the order of installing.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--channel",
            paramLabel = "CHANNEL",
            description = "direct, play, internal-sharing or debug. Default: play for an AAB, else direct.")
    private @Nullable Channel channel;

    List<Shipped> read(Context context, RegistryOptions facts, Registry registry) {
        DocumentReader reader = facts.reader(context);
        return facts.shipped(
                context, registry, files.stream().map(reader::readBuild).toList(), channel);
    }
}
