package whorl.cli.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.device.InstalledApp;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.workspace.DeviceOperation;

/** An installed app in place of files. */
public final class DeviceOptions {
    @Option(
            names = "--device",
            description = "Read the app that --app names from a connected Android device, through adb.")
    private boolean device;

    @Option(names = "--serial", paramLabel = "S", description = "The device, where several are connected.")
    private @Nullable String serial;

    public boolean given() {
        return device || serial != null;
    }

    /** Nothing without --device, which then needs files. */
    public Optional<InstalledApp> read(CommandContext context, @Nullable String app, List<Path> files) {
        if (!device) {
            if (serial != null || files.isEmpty()) {
                throw new InputException(
                        serial != null
                                ? "--serial needs --device"
                                : "name a file or folder, or an installed app with --device --app PKG");
            }
            return Optional.empty();
        }
        if (app == null) {
            throw new InputException("--device needs the app's package name: add --app PKG");
        }
        Progress progress = context.streams().progress("pulling the app's files");
        return Optional.of(new DeviceOperation(context.environment(), context.userHome(), context.config())
                .read(serial, app, progress));
    }
}
