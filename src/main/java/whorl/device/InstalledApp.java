package whorl.device;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.artifact.BuildReader;
import whorl.io.FileAccess;
import whorl.model.AndroidBuild;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.Progress;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.Unavailable;
import whorl.model.ValueKind;

/**
 * An app as it is on a device.
 *
 * @param installer the package that installed it, or "null" where that was adb
 * @param hosts the device's own verification state of each link host
 */
public record InstalledApp(AndroidBuild build, String installer, Map<String, String> hosts) {
    private static final int MOST_SPLITS = 500;
    private static final Set<String> VERIFIED =
            Set.of("verified", "approved", "migrated", "restored", "system_configured", "pre_verified");
    private static final Pattern HOST = Pattern.compile("\\s++([^\\s:]++): (\\w++)\\s*+");

    /**
     * Pulls the base and its splits to a temporary folder, which is gone when this returns or the process is stopped.
     */
    public static InstalledApp read(Device device, String packageName, Progress progress) {
        String name = Names.packageName(packageName);
        List<String> paths = Device.packages(device.shell("pm", "path", name))
                .filter(path -> path.startsWith("/"))
                .toList();
        if (paths.isEmpty()) {
            throw new InputException(name + " is not installed on " + device.title());
        }
        if (paths.size() > MOST_SPLITS) {
            throw new InputException(name + " has more than the limit of " + MOST_SPLITS + " splits");
        }
        String installer = Device.packages(device.shell("pm", "list", "packages", "-i", name))
                .map(line -> line.split("\\s+installer=", 2))
                .filter(parts -> parts.length == 2 && parts[0].equals(name))
                .map(parts -> parts[1])
                .findFirst()
                .orElse("null");
        return new InstalledApp(
                pull(device, paths, progress).withFile(name + " on " + device.title()),
                installer,
                hostStates(device.shell("pm", "get-app-links", name).text()));
    }

    private static AndroidBuild pull(Device device, List<String> paths, Progress progress) {
        Path folder;
        try {
            folder = Files.createTempDirectory("whorl-device-");
        } catch (IOException e) {
            throw FileAccess.failure(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        Thread cleaner = new Thread(() -> remove(folder));
        Runtime.getRuntime().addShutdownHook(cleaner);
        try {
            for (int i = 0; i < paths.size(); i++) {
                progress.report(i, paths.size());
                File file = folder.resolve(i == 0 ? "base.apk" : "split_" + i + ".apk")
                        .toFile();
                Adb.Output output =
                        device.adb().run(file::length, "-s", device.serial(), "pull", paths.get(i), file.toString());
                if (output.status() != 0) {
                    throw new Unavailable("adb could not pull " + paths.get(i) + ": " + Texts.quote(output.text()));
                }
            }
            progress.report(paths.size(), paths.size());
            return new BuildReader(null, Progress.NONE)
                    .read(paths.size() == 1 ? folder.resolve("base.apk") : folder)
                    .filter(AndroidBuild.class::isInstance)
                    .map(AndroidBuild.class::cast)
                    .orElseThrow(() -> new InputException(paths.get(0) + " on " + device.title() + " is not an APK"));
        } finally {
            remove(folder);
            Runtime.getRuntime().removeShutdownHook(cleaner);
        }
    }

    private static void remove(Path folder) {
        try {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException e) {
            folder.toFile().deleteOnExit();
        }
    }

    /** Android 11 and older have no such command, and print none. The person's own choices follow under "User". */
    private static Map<String, String> hostStates(String output) {
        Map<String, String> states = new LinkedHashMap<>();
        output.lines()
                .dropWhile(line -> !line.contains("Domain verification state:"))
                .skip(1)
                .map(HOST::matcher)
                .takeWhile(Matcher::matches)
                .forEach(line -> states.put(line.group(1), line.group(2)));
        return states;
    }

    public boolean isFromPlay() {
        return installer.equals("com.android.vending");
    }

    /** What its signature says of Play's key. */
    public String origin() {
        String installedBy = installer.equals("null") ? "adb or with the system" : installer;
        return isFromPlay()
                ? "Play installed " + build.packageName()
                        + ", so its certificate is Play's; if it came by an internal app sharing link, it is that service's."
                : build.packageName() + " was installed by " + installedBy
                        + ", so its certificate is not taken for Play's.";
    }

    public List<Finding> findings() {
        return hosts.entrySet().stream()
                .filter(host -> !VERIFIED.contains(host.getValue()))
                .map(host -> new Finding(
                                Rule.DEVICE_HOST_UNVERIFIED,
                                host.getKey() + " " + build.packageName(),
                                "The device has not verified " + host.getKey() + ": its state is " + host.getValue()
                                        + (host.getValue().equals("none") ? ", so it has no answer yet." : "."),
                                "On this device, links to that host open in the browser.",
                                "Check the site's assetlinks.json with the link rules."
                                        + " Once it is right, have the device ask again.")
                        .with(ValueKind.COMMAND, "adb shell pm verify-app-links --re-verify " + build.packageName()))
                .toList();
    }
}
