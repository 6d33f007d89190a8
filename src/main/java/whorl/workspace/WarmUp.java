package whorl.workspace;

import java.time.Clock;
import java.util.List;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.importer.Intake;
import whorl.io.FileAccess;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.Certificate;
import whorl.model.Fingerprint;
import whorl.model.GoogleValues;
import whorl.model.Progress;
import whorl.model.Signing;

/**
 * Runs the rules on a made-up build, and drops the result. Much of a small check's time goes on loading and linking
 * their code, which this does on another core while the command line is still being parsed.
 */
public final class WarmUp implements Runnable {
    private WarmUp() {}

    public static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new WarmUp(), "whorl-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        Clock clock = Clock.systemUTC();
        DocumentReader reader = new DocumentReader(new BuildReader(null, Progress.NONE), Passwords.NONE, clock);

        Document config = reader.readBytes("sample", FileAccess.resource("demo/google-services.json"));
        Certificate certificate = new Certificate(
                Fingerprint.sha1Of(new byte[0]), Fingerprint.sha256Of(new byte[0]), "", clock.instant(), null);
        Build build = AndroidBuild.builder()
                .file("")
                .kind("apk")
                .packageName("com.example.larkspur.tiles")
                .versionCode(1)
                .sdk(new AndroidBuild.Sdk(1, 1, null))
                .google(new GoogleValues("730214598861-a.apps.googleusercontent.com", null, null, null, null))
                .signing(new Signing(
                        List.of(), List.of(new Signing.Signer(certificate, true, "")), List.of(), List.of()))
                .build();
        CheckOperation.run(CheckOperation.Request.of(
                Intake.of(DocumentReader.ofBuild(build, clock.instant())),
                new RunFacts(null, List.of(config), List.of(), clock),
                null));
    }
}
