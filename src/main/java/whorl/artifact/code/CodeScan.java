package whorl.artifact.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import whorl.io.Parallel;
import whorl.libraries.internal.AppLibraries;
import whorl.libraries.internal.Library;
import whorl.model.AppCode;
import whorl.model.FoundClientId;
import whorl.model.FoundClientId.Origin;
import whorl.model.Texts;

/** Reads an app's code on a thread of its own while the caller verifies the signature. Close it when done. */
public final class CodeScan implements AutoCloseable {
    /** The text that every string worth passing to {@link #addSetting} holds one of. */
    public static final List<String> WANTED = List.of("googleusercontent", Marker.REDIRECT_PATH);

    private static final int MOST_FILES = 100_000;
    private static final long MOST_BYTES = 4L << 30;
    private static final int MOST_NAMED = 5;

    /** Less than this is read sooner than a thread starts. */
    private static final int SMALL = 256 << 10;

    private final AppLayout layout;
    private final @Nullable String providerClass;
    private final List<CodeFile> files = new ArrayList<>();
    private final FileClues[] results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicLong bytesLeft = new AtomicLong(MOST_BYTES);
    private final @Nullable Future<Boolean> helper;
    private final List<FileClues> settings = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();

    private CodeScan(AppLayout layout, @Nullable String providerClass) {
        this.layout = layout;
        this.providerClass = providerClass;
        files.addAll(layout.code());
        files.sort(Comparator.comparing(CodeFile::kind));
        if (files.size() > MOST_FILES) {
            files.subList(MOST_FILES, files.size()).clear();
            unread.add("The app has more assets than the limit of " + MOST_FILES + "; the rest were not read.");
        }
        results = new FileClues[files.size()];
        long bytes = 0;
        for (CodeFile file : files) {
            bytes += file.file().size();
        }
        helper = bytes < SMALL ? null : Parallel.start(this::readFiles);
    }

    /** Also looks for the definition of the given class. */
    public static CodeScan android(List<AppFile> files, @Nullable String providerClass) {
        return new CodeScan(AppLayout.android(files), providerClass);
    }

    public static CodeScan ios(List<AppFile> files, @Nullable String executable) {
        return new CodeScan(AppLayout.ios(files, executable), null);
    }

    private boolean readFiles() {
        for (int i = next.getAndIncrement(); i < results.length; i = next.getAndIncrement()) {
            results[i] = files.get(i).read(providerClass, bytesLeft);
        }
        return true;
    }

    /** Adds the value of a resource, of meta-data or of a key in Info.plist. */
    public void addSetting(String place, @Nullable String name, String value) {
        FileClues clues = new FileClues(place, Origin.RESOURCE);
        byte[] bytes = value.getBytes(UTF_8);
        new StringData(bytes).read(0, bytes.length, clues);
        List<FoundClientId> ids = List.copyOf(clues.ids);
        clues.ids.clear();
        ids.forEach(found -> clues.ids.add(new FoundClientId(found.id(), Origin.RESOURCE, place, name)));
        clues.finish();
        settings.add(clues);
    }

    /** Adds an ID that has its own place in a property list. */
    public void add(FoundClientId found) {
        FileClues clues = new FileClues(found.place(), found.origin());
        clues.ids.add(found);
        settings.add(clues);
    }

    /** Names code that cannot be read, in a sentence. */
    public void addUnread(String cause) {
        unread.add(cause);
    }

    /** Helps with the files that are left, and waits for the rest. */
    public AppCode finish(AppCode.@Nullable GamesAppId gamesAppId) {
        readFiles();
        if (helper != null) {
            Parallel.await(helper);
        }
        Set<FoundClientId> ids = new LinkedHashSet<>();
        Set<Library> libraries = new HashSet<>();
        Set<String> redirects = new LinkedHashSet<>();
        Set<String> iosProjects = new HashSet<>();
        List<String> causes = new ArrayList<>(unread);
        causes.addAll(layout.unread(hasHermes()));
        Set<String> marks = new HashSet<>();
        boolean defined = false;
        List<FileClues> all = new ArrayList<>(Arrays.asList(results));
        all.addAll(settings);
        for (FileClues clues : all) {
            ids.addAll(clues.ids);
            libraries.addAll(clues.libraries);
            redirects.addAll(clues.redirects);
            iosProjects.addAll(clues.iosProjects);
            marks.addAll(clues.marks);
            defined |= clues.definesProvider;
            if (clues.unread != null) {
                causes.add(clues.unread);
            }
        }
        if (ids.size() > FileClues.MOST_IDS || redirects.size() > FileClues.MOST_IDS) {
            causes.add("The app holds more client IDs or redirects than the limit of " + FileClues.MOST_IDS + ".");
        }
        boolean dexUnread = layout.isPacked()
                || IntStream.range(0, results.length)
                        .anyMatch(i -> files.get(i).kind() == CodeFile.Kind.DEX && results[i].unread != null);
        return new AppCode(
                layout.framework(hasHermes()),
                ids.stream().limit(FileClues.MOST_IDS).toList(),
                AppLibraries.read(
                        libraries,
                        layout.platform(),
                        List.of(new BuiltSetUp(layout.capacitorConfig(), dexUnread ? null : marks))),
                redirects.stream().limit(FileClues.MOST_IDS).toList(),
                iosProjects,
                shortened(causes),
                defined || dexUnread ? null : providerClass,
                gamesAppId);
    }

    private boolean hasHermes() {
        return Arrays.stream(results).anyMatch(clues -> clues.hermes);
    }

    private static List<String> shortened(List<String> causes) {
        if (causes.size() <= MOST_NAMED) {
            return List.copyOf(causes);
        }
        List<String> first = new ArrayList<>(causes.subList(0, MOST_NAMED));
        first.add(Texts.count(causes.size() - MOST_NAMED, "more file") + " could not be read.");
        return List.copyOf(first);
    }

    /** Stops the reading after the file in hand. An interrupt would close the archive for every thread. */
    @Override
    public void close() {
        next.set(results.length);
    }
}
