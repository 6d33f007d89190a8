package whorl.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import whorl.io.Config;
import whorl.links.SiteFiles;
import whorl.links.site.MirrorSites;

/** Where site files come from. */
final class SiteOptions {
    @Option(
            names = "--mirror",
            paramLabel = "DIR",
            description = "Read https://HOST/PATH from DIR/HOST/PATH, not the network.")
    private @Nullable Path mirror;

    @Nullable
    Path mirror() {
        return mirror;
    }

    SiteFiles files(Context context) {
        return mirror != null
                ? new SiteFiles(new MirrorSites(mirror))
                : SiteFiles.from(new Config(context.home().config()));
    }
}
