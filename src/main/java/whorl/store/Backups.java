package whorl.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.io.FileAccess;
import whorl.model.InputException;
import whorl.model.Words;

/** Whole copies of the registry, in a folder beside it. Each kind keeps only its newest few. */
public final class Backups {
    private static final int KEPT = 5;
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile("([0-9]{8}-[0-9]{6}-[0-9]{3})-([a-z-]+)\\.db");

    /** Why a backup was taken. */
    public enum Reason {
        DAILY,
        MANUAL,
        BEFORE_UPGRADE,
        BEFORE_RESTORE
    }

    /** One file of the folder. */
    public record Backup(Path file, Instant time, Reason reason) {}

    private final Path registry;
    private final Path folder;
    private final Clock clock;

    public Backups(Path registry, Clock clock) {
        this.registry = registry;
        this.folder = registry.resolveSibling("backups");
        this.clock = clock;
    }

    /** Newest first. */
    public List<Backup> list() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.flatMap(file -> describe(file).stream())
                    .sorted(Comparator.comparing(Backup::time).reversed())
                    .toList();
        } catch (IOException e) {
            throw FileAccess.failure(folder, e);
        }
    }

    private static Optional<Backup> describe(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        try {
            return name.matches()
                    ? Words.find(Reason.class, name.group(2))
                            .map(reason -> new Backup(file, STAMP.parse(name.group(1), Instant::from), reason))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    Path take(Database database, Reason reason) {
        Path file = folder.resolve(STAMP.format(clock.instant()) + "-" + Words.of(reason) + ".db");
        copy(database, file);
        list().stream().filter(backup -> backup.reason() == reason).skip(KEPT).forEach(old -> delete(old.file()));
        return file;
    }

    /** Before the first change of a day. */
    void takeDaily(Database database) {
        Instant dayAgo = clock.instant().minus(Duration.ofDays(1));
        if (list().stream()
                .noneMatch(backup ->
                        backup.reason() == Reason.DAILY && backup.time().isAfter(dayAgo))) {
            take(database, Reason.DAILY);
        }
    }

    /** The copy appears under its name only once it is whole. */
    void copy(Database database, Path target) {
        Path part = scratch(target);
        try {
            if (Files.exists(target) && Files.isSameFile(target, registry)) {
                throw new InputException(target + ": this is the registry itself; name another file");
            }
            if (Files.isDirectory(target)) {
                throw new InputException(target + ": is a folder; name a file");
            }
            Files.createDirectories(requireNonNull(part.getParent()));
            Files.write(part, new byte[0]);
            database.copyTo(part);
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw FileAccess.failure(target, e);
        } finally {
            delete(part);
        }
    }

    /** Makes a backup the registry, and returns where the former registry went, if there was one. It works on a damaged one too. */
    public Optional<Path> restore(Path backup) {
        Path checked = scratch(registry);
        try {
            if (!Files.isRegularFile(backup) || Files.size(backup) == 0) {
                throw new InputException(backup + ": this is not a backup file");
            }
            Files.createDirectories(requireNonNull(registry.toAbsolutePath().getParent()));
            Files.copy(backup, checked, StandardCopyOption.REPLACE_EXISTING);
            verify(checked, backup);
            if (Files.exists(registry) && isReadable()) {
                try (Database current = new Database(registry, PATIENCE)) {
                    Path former = take(current, Reason.BEFORE_RESTORE);
                    current.replaceWith(checked);
                    return Optional.of(former);
                }
            }
            Optional<Path> former = setAside();
            Files.move(checked, registry, StandardCopyOption.ATOMIC_MOVE);
            return former;
        } catch (IOException e) {
            throw FileAccess.failure(registry, e);
        } finally {
            delete(checked);
        }
    }

    /** Brings the copy to this version's format, and reads all of it. */
    private static void verify(Path copy, Path original) {
        try (Database database = new Database(copy, PATIENCE)) {
            new Migrations(database, Migrations.CURRENT, Migrations::script, () -> {}).run();
            if (!database.isWhole()) {
                throw new InputException(copy + ": the file is damaged");
            }
            database.read(new FactTables(database)::load);
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage().replace(copy.toString(), original.toString()).replace(Database.RESTORE_HINT, ""), e);
        }
    }

    private boolean isReadable() {
        try (Database database = new Database(registry, PATIENCE)) {
            return database.isWhole();
        } catch (Database.Damaged e) {
            return false;
        }
    }

    /** A damaged registry is never deleted: somebody may still get facts out of it. */
    private Optional<Path> setAside() throws IOException {
        Path aside = folder.resolve("damaged-" + STAMP.format(clock.instant()) + ".db");
        Files.createDirectories(folder);
        for (String suffix : List.of("-wal", "-shm", "")) {
            if (Files.exists(Path.of(registry + suffix))) {
                Files.move(Path.of(registry + suffix), Path.of(aside + suffix));
            }
        }
        return Optional.of(aside).filter(Files::exists);
    }

    private static Path scratch(Path beside) {
        return beside.toAbsolutePath().resolveSibling("." + beside.getFileName() + "." + UUID.randomUUID() + ".part");
    }

    private static void delete(Path file) {
        if (file.toFile().exists() && !file.toFile().delete()) {
            file.toFile().deleteOnExit();
        }
    }
}
