package whorl.workspace;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.device.Adb;
import whorl.device.Device;
import whorl.device.InstalledApp;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.importer.FoundKey;
import whorl.importer.Import;
import whorl.io.Config;
import whorl.model.Channel;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.Progress;
import whorl.model.Role;

/** Lists devices, and turns an app that is installed on one into a check or an import. */
public record DeviceOperation(Map<String, String> environment, Path userHome, Config config) {
    private static final int USUAL_SECONDS = 30;

    private Adb adb() {
        return Adb.find(
                environment,
                userHome,
                Duration.ofSeconds(
                        config.value("adb.waitSeconds", Workspace::seconds).orElse(USUAL_SECONDS)));
    }

    public List<Device> devices() {
        return Device.all(adb());
    }

    /** With no serial number, from the only device. */
    public InstalledApp read(@Nullable String serial, String app, Progress progress) {
        String name = Names.packageName(app);
        return InstalledApp.read(Device.choose(adb(), serial), name, progress);
    }

    /** The app's certificates, with the role play only if Play installed it. */
    public static Document document(InstalledApp app, Clock clock) {
        Document plain = DocumentReader.ofBuild(app.build(), clock.instant());
        List<FoundKey> keys = app.build().signing().counting().stream()
                .map(signer ->
                        FoundKey.of(signer.certificate(), null, app.build().packageName()))
                .map(key -> app.isFromPlay() ? key.withRole(Role.PLAY) : key)
                .toList();
        return new Document(
                plain.file(), plain.kind(), plain.source(), List.of(), keys, List.of(app.origin()), app.build());
    }

    public static Import toImport(InstalledApp app, @Nullable String project, @Nullable Role role, Clock clock) {
        if (role == Role.PLAY && !app.isFromPlay()) {
            throw new InputException(app.origin() + " Install it from Play, and read it again");
        }
        return new Import(List.of(document(app, clock)), project, null, role);
    }

    /** The certificate that really signs it counts, so no channel on which Google signs anew applies. */
    public static CheckOperation.Request toCheck(InstalledApp app, RunFacts facts, @Nullable Channel channel) {
        if (channel == Channel.PLAY || channel == Channel.INTERNAL_SHARING) {
            throw new InputException(
                    "an installed app is checked by the certificate that it has; choose the direct or debug channel");
        }
        List<FoundKey> keys = app.isFromPlay() ? document(app, facts.clock()).keys() : List.of();
        RunFacts known = new RunFacts(
                facts.workspace(),
                facts.documents(),
                Stream.concat(facts.keys().stream(), keys.stream()).toList(),
                facts.clock());
        Channel byDefault = app.build().debuggable() ? Channel.DEBUG : Channel.DIRECT;
        return CheckOperationRequestBuilder.builder()
                .builds(List.of(new ChosenBuild(app.build(), requireNonNullElse(channel, byDefault))))
                .facts(known)
                .notes(List.of(app.origin()))
                .installed(app)
                .build();
    }
}
