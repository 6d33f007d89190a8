package whorl.trials;

import java.nio.file.Path;
import java.util.List;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.google.GoogleSettings;
import whorl.google.sync.Remote;
import whorl.google.sync.Sync;
import whorl.importer.DocumentReader;
import whorl.importer.Import;
import whorl.io.Home;
import whorl.model.Progress;
import whorl.model.Registry;
import whorl.store.Health;
import whorl.testing.Facts;
import whorl.testing.TestGoogle;
import whorl.workspace.Workspace;

/** The process that {@link CrashTrial} kills. It prints a line just before it writes, and another when it has closed the file. */
final class Victim {
    private Victim() {}

    public static void main(String[] arguments) {
        Home home = Home.from(System.getenv());
        CrashTrial.Work work = CrashTrial.Work.valueOf(arguments[0]);
        if (work == CrashTrial.Work.MIGRATION) {
            Health.sqliteVersion(); // loads the library, which would take most of the time
            System.out.println("begin");
        }
        try (Workspace workspace = new Workspace(home, Facts.CLOCK)) {
            if (work != CrashTrial.Work.MIGRATION) {
                Runnable write = prepare(work, workspace, workspace.registry(), Path.of(arguments[1]));
                System.out.println("begin");
                write.run();
            }
        }
        System.out.println("end");
        System.exit(0);
    }

    private static Runnable prepare(CrashTrial.Work work, Workspace workspace, Registry registry, Path file) {
        if (work == CrashTrial.Work.IMPORT) {
            Import files = Import.of(List.of(
                    new DocumentReader(new BuildReader(null, Progress.NONE), Passwords.NONE, Facts.CLOCK).read(file)));
            return () -> workspace.apply(files);
        }
        if (work == CrashTrial.Work.SYNC) {
            Remote remote = new Sync(GoogleSettings.from(workspace.config()), TestGoogle.signedIn(), Facts.CLOCK)
                    .fetch(registry, new Sync.Options(List.of(), false, false), Progress.NONE);
            return () -> workspace.apply("Sync", remote);
        }
        return workspace::undo;
    }
}
