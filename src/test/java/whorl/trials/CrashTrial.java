package whorl.trials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.model.Fingerprint;
import whorl.model.Words;
import whorl.store.Backups;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestGoogle;

/** Kills a process while it writes, and requires the registry to be exactly as before or as after. */
public final class CrashTrial {
    private static final int CLIENTS = 1500;

    /** What is interrupted. */
    public enum Work {
        IMPORT,
        SYNC,
        UNDO,
        MIGRATION
    }

    /** What a kill left. TORN is as before too, but with part of the transaction in the log; LATE came when all was closed. */
    public enum Outcome {
        BEFORE,
        TORN,
        AFTER,
        LATE
    }

    private final Path folder;
    private final Work work;
    private final Home home;
    private final Path input;
    private final Path start;
    private long wholeNanos;
    private long diskNanos;

    private CrashTrial(Path folder, Work work) {
        this.folder = folder;
        this.work = work;
        home = new Home(folder.resolve("home"));
        input = folder.resolve("more.json");
        start = folder.resolve("start.db");
    }

    /** Counts the outcomes, and throws at the first that is not whole. */
    public static Map<Outcome, Integer> run(Path folder, Work work, int kills, long seed) throws Exception {
        CrashTrial trial = new CrashTrial(folder.resolve(Words.of(work)), work);
        if (work != Work.SYNC) {
            return trial.run("", kills, new Random(seed));
        }
        try (TestGoogle google = TestGoogle.start()) {
            google.project("remote", "333")
                    .androidApp(
                            "remote",
                            Facts.APP,
                            IntStream.range(0, CLIENTS / 3)
                                    .mapToObj(i -> Facts.certificate("key" + i).sha1())
                                    .toArray(Fingerprint[]::new));
            return trial.run(google.config(), kills, new Random(seed));
        }
    }

    private Map<Outcome, Integer> run(String config, int kills, Random random) throws Exception {
        prepare();
        reset(config);
        List<String> before = Sql.dump(home.registry());
        measure();
        List<String> after = Sql.dump(home.registry());
        assertThat(after.equals(before)).as("the work changes nothing").isFalse();
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        for (int i = 0; i < kills; i++) {
            reset(config);
            boolean late = kill(i % 2 == 0, random.nextDouble());
            boolean logged = hasLog();
            List<String> left = Sql.dump(home.registry());
            assertThat(left.equals(after) || (left.equals(before) && !late))
                    .as("%s is whole after kill %s", work, i)
                    .isTrue();
            for (Backups.Backup backup : new Backups(home.registry(), Facts.CLOCK).list()) {
                assertThat(Sql.dump(backup.file()).equals(before))
                        .as("the backup is whole")
                        .isTrue();
            }
            new Shell(folder).ok("project", "add", "afterwards");
            counts.merge(
                    late ? Outcome.LATE : left.equals(after) ? Outcome.AFTER : logged ? Outcome.TORN : Outcome.BEFORE,
                    1,
                    Integer::sum);
        }
        return counts;
    }

    private void prepare() throws IOException, SQLException {
        Shell shell = new Shell(folder);
        shell.file("more.json", Exports.webClients("more", 222, CLIENTS));
        if (work == Work.MIGRATION) {
            Files.copy(Exports.fixture(1, "registry.db"), start);
            Sql.run(
                    start,
                    "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < " + CLIENTS + ")"
                            + " INSERT INTO clients (ref, sourceKind, sourceName, sourceDate, id, project, type)"
                            + " SELECT 'client ' || id, 'typed', '', 0, id, 'shop', 'web' FROM (SELECT '111-c' || i || '.apps.googleusercontent.com' AS id FROM n)");
            return;
        }
        shell.ok("import", shell.file("first.json", Exports.webClients("first", 111, 100)));
        if (work == Work.UNDO) {
            shell.ok("import", input);
        }
        Files.copy(home.registry(), start);
    }

    private void reset(String config) throws IOException {
        if (Files.exists(home.folder())) {
            MoreFiles.deleteRecursively(home.folder(), RecursiveDeleteOption.ALLOW_INSECURE);
        }
        FileAccess.write(home.config(), config.getBytes(UTF_8));
        Files.copy(start, home.registry());
    }

    /** One undisturbed run gives the state after, and the spans in which to aim. */
    private void measure() throws IOException, InterruptedException {
        Process process = begin();
        long begun = System.nanoTime();
        awaitLog(process);
        long logging = System.nanoTime();
        assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("end");
        wholeNanos = System.nanoTime() - begun;
        diskNanos = System.nanoTime() - logging;
        assertThat(process.waitFor()).isZero();
    }

    /** Writing the log is a sliver of the whole, so it can be aimed at, mostly near its start. Returns whether the work had ended. */
    private boolean kill(boolean atTheLog, double share) throws IOException, InterruptedException {
        Process process = begin();
        if (atTheLog) {
            awaitLog(process);
        }
        LockSupport.parkNanos((long) (atTheLog ? share * share * share * diskNanos : share * wholeNanos));
        process.toHandle().destroyForcibly(); // unlike the process, its handle leaves the output readable
        process.waitFor();
        try (BufferedReader rest = process.inputReader(UTF_8)) {
            return "end".equals(rest.readLine());
        }
    }

    private Process begin() throws IOException {
        Path errors = folder.resolve("errors.txt");
        Process process = Child.of(folder, List.of(), Victim.class, work, input)
                .redirectError(errors.toFile())
                .start();
        String line = process.inputReader(UTF_8).readLine();
        assertThat(line).as(Files.readString(errors)).isEqualTo("begin");
        return process;
    }

    private void awaitLog(Process process) {
        while (process.isAlive() && !hasLog()) {
            LockSupport.parkNanos(50_000);
        }
    }

    private boolean hasLog() {
        return new File(home.registry() + "-wal").length() > 0;
    }
}
