package whorl.device;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.InputException;
import whorl.model.Texts;
import whorl.model.Unavailable;

/** A phone or emulator, as adb lists it. */
public record Device(Adb adb, String serial, String state, String model) {
    private static final Pattern LINE =
            Pattern.compile("(?m)^([^\\s*]\\S*+)[ \\t]++(device|unauthorized|authorizing|connecting|offline"
                    + "|bootloader|recovery|rescue|sideload|host|unknown|no permissions)\\b(.*)$");
    private static final Pattern MODEL = Pattern.compile("model:(\\S++)");

    public static List<Device> all(Adb adb) {
        Adb.Output output = adb.run("devices", "-l");
        if (output.status() != 0) {
            throw new Unavailable("adb could not list the devices: " + Texts.quote(output.text()));
        }
        List<Device> devices = LINE.matcher(output.text())
                .results()
                .map(line -> new Device(
                        adb,
                        line.group(1),
                        line.group(2),
                        MODEL.matcher(line.group(3))
                                .results()
                                .findFirst()
                                .map(model -> model.group(1).replace('_', ' '))
                                .orElse("")))
                .toList();
        if (devices.isEmpty()) {
            throw new Unavailable(
                    "no device is connected. Switch on USB debugging in the phone's Developer options, and connect it");
        }
        return devices;
    }

    /** The one with this serial number, or the only one. */
    public static Device choose(Adb adb, @Nullable String serial) {
        List<Device> all = all(adb);
        List<Device> chosen = all.stream()
                .filter(device -> serial == null || device.serial.equals(serial))
                .toList();
        if (chosen.size() != 1) {
            throw new InputException((serial == null
                            ? "several devices are connected"
                            : "no device has the serial number " + Texts.quote(serial))
                    + "; choose one with --serial: "
                    + Texts.list(all.stream().map(Device::title).toList()));
        }
        return chosen.get(0);
    }

    public String title() {
        return model.isEmpty() ? serial : serial + " (" + model + ")";
    }

    /** The apps that did not come with the system. */
    public List<String> apps() {
        return packages(shell("pm", "list", "packages", "-3")).sorted().toList();
    }

    static Stream<String> packages(Adb.Output output) {
        return output.text()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("package:"))
                .map(line -> line.substring("package:".length()));
    }

    /** The device's shell reads the words, so none may come from a person unchecked. */
    Adb.Output shell(String... words) {
        if (!state.equals("device")) {
            throw new Unavailable(title() + " "
                    + switch (state) {
                        case "unauthorized", "authorizing" ->
                            "has not allowed USB debugging. Unlock it, and accept the prompt on its screen";
                        case "no permissions" ->
                            "may not be used by this account. Add a udev rule for it, and connect it again";
                        default ->
                            "is not ready for USB debugging (" + state + "). Start Android on it, and connect it again";
                    });
        }
        Adb.Output output = adb.run(Stream.concat(Stream.of("-s", serial, "shell"), Stream.of(words))
                .toArray(String[]::new));
        if (output.status() != 0
                && output.text().lines().anyMatch(line -> line.startsWith("adb: ") || line.startsWith("error: "))) {
            throw new Unavailable(title() + " stopped answering: " + Texts.quote(output.text()));
        }
        return output;
    }
}
