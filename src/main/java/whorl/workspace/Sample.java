package whorl.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.check.Release;
import whorl.importer.DocumentReader;
import whorl.importer.Import;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.links.GeneratedFiles;
import whorl.model.AndroidBuild;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Certificate;
import whorl.model.Channel;
import whorl.model.Platform;
import whorl.model.Progress;

/** A throwaway workspace of a small studio, with real signed builds that the real code checks. */
public final class Sample implements AutoCloseable {
    private static final List<String> BUILDS = List.of(
            "tiles-debug.apk",
            "player-pro-5.1.apk",
            "player-free-5.1.apk",
            "notes-3.2.ipa",
            "notes-3.2.aab",
            "tiles-2.4.0.apk",
            "tiles-2.5.0.apk");

    /** One key always expires soon, whatever the date. */
    private static final Duration UNTIL_EXPIRY = Duration.ofDays(21);

    private final Path folder;
    private final Workspace workspace;
    private final List<Build> builds = new ArrayList<>();

    public Sample(Clock clock) {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            folder = Files.createTempDirectory(temporary, "whorl-sample-");
        } catch (IOException e) {
            throw FileAccess.failure(temporary, e);
        }
        Home home = new Home(folder);
        FileAccess.write(home.config(), "links.mirror=sites\ntokens.keychain=false\n".getBytes(UTF_8));
        workspace = new Workspace(home, clock);
        DocumentReader reader = new DocumentReader(new BuildReader(null, Progress.NONE), Passwords.NONE, clock);
        String studio = new String(FileAccess.resource("demo/studio.json"), UTF_8)
                .replace(
                        "{soon}",
                        clock.instant()
                                .plus(UNTIL_EXPIRY)
                                .truncatedTo(ChronoUnit.DAYS)
                                .toString());
        for (String name : BUILDS) {
            FileAccess.write(folder.resolve(name), FileAccess.resource("demo/" + name));
            Build build = reader.readBuild(folder.resolve(name));
            builds.add(build);
            if (build instanceof AndroidBuild android) {
                studio = withHashesOf(android, name, studio);
            }
        }
        FileAccess.write(folder.resolve("studio.json"), studio.getBytes(UTF_8));
        workspace.apply(Import.of(List.of(reader.read(folder.resolve("studio.json")))));
        for (App app : workspace.registry().apps()) {
            app.hosts().forEach(this::publish);
        }
        Releases.record(
                workspace,
                CheckOperation.Request.of(
                        List.of(ChosenBuild.of(builds.get(BUILDS.indexOf("player-pro-5.1.apk")), null)),
                        RunFacts.stored(workspace)),
                "Release team",
                "Adds mixes");
        builds.forEach(build -> workspace.check(
                build,
                build instanceof AndroidBuild android && android.debuggable()
                        ? Channel.DEBUG
                        : Release.defaultChannel(build)));
    }

    /** The sample's sites are a folder, so that its link check needs no network. */
    private void publish(String host) {
        FileAccess.write(
                folder.resolve("sites").resolve(host).resolve(".well-known/assetlinks.json"),
                GeneratedFiles.write(Platform.ANDROID, host, workspace.registry(), null)
                        .getBytes(UTF_8));
    }

    /** The sample's files name keys by the build they sign, so the builds can be made anew without editing them. */
    private static String withHashesOf(AndroidBuild build, String name, String text) {
        Certificate certificate = build.signing().signers().get(0).certificate();
        return text.replace("{sha1 " + name + "}", certificate.sha1().toString())
                .replace("{sha256 " + name + "}", certificate.sha256().toString());
    }

    public Workspace workspace() {
        return workspace;
    }

    public List<Build> builds() {
        return List.copyOf(builds);
    }

    @Override
    public void close() {
        workspace.close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw FileAccess.failure(folder, e);
        }
    }
}
