package whorl.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import whorl.google.internal.online.OnlineSettings;
import whorl.io.Config;
import whorl.links.SiteFiles;
import whorl.links.apple.AppleCache;
import whorl.model.InputException;
import whorl.model.Texts;

/** Reads every setting as the command that uses it would. */
final class Settings {
    private static final List<String> KEYS = List.of(
            "user.name",
            "registry.waitSeconds",
            "adb.waitSeconds",
            "links.mirror",
            "links.appleCache",
            "network.proxy",
            "network.certificates",
            "oauth.clientId",
            "oauth.clientSecret",
            "oauth.issuer",
            "api.firebase",
            "api.apiKeys",
            "api.play",
            "api.tokenInfo",
            "api.identityToolkit",
            "api.developerVerification",
            "tokens.keychain");

    private Settings() {}

    /** Each throws an InputException for a setting that is wrong. */
    static List<Supplier<?>> readers(Config config, Path file) {
        List<Supplier<?>> readers = new ArrayList<>(List.of(
                () -> config.value("registry.waitSeconds", Workspace::seconds),
                () -> config.value("adb.waitSeconds", Workspace::seconds),
                () -> SiteFiles.from(config),
                () -> AppleCache.from(config),
                () -> OnlineSettings.from(config, Map.of())));
        for (String key : new TreeSet<>(config.all().keySet())) {
            if (KEYS.stream().noneMatch(key::equalsIgnoreCase)) {
                readers.add(() -> {
                    throw unknown(key, file);
                });
            }
        }
        return readers;
    }

    /** A key that is nothing like a setting's is not shown, since it may be a secret on a line of its own. */
    private static InputException unknown(String key, Path file) {
        Optional<String> near = KEYS.stream()
                .filter(known -> key.length() < 60 && Texts.distance(Texts.lower(key), Texts.lower(known)) <= 4)
                .min(Comparator.comparingInt(known -> Texts.distance(key, known)));
        return new InputException(file + ": "
                + (key.matches("\\w{1,20}(\\.\\w{1,24}){1,2}") || near.isPresent() ? key : "a line")
                + " is not a setting"
                + near.map(known -> "; did you mean " + known + "?").orElse("; config.example.properties lists them"));
    }
}
