package whorl.cli.internal.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.links.SiteFiles;
import whorl.links.site.MirrorSites;

/** Where site files come from. */
public final class SiteOptions {
    @Option(
            names = "--mirror",
            paramLabel = "DIR",
            description = "Read https://HOST/PATH from DIR/HOST/PATH, not the network.")
    private @Nullable Path mirror;

    @Nullable
    public Path mirror() {
        return mirror;
    }

    public SiteFiles files(CommandContext context) {
        return mirror != null ? new SiteFiles(new MirrorSites(mirror)) : SiteFiles.from(context.config());
    }
}
