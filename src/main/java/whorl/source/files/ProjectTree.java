package whorl.source.files;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.io.FileAccess;
import whorl.io.TextDecoder;
import whorl.io.internal.drafts.Drafts;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Progress;
import whorl.model.internal.Secrets;
import whorl.source.files.internal.BuildInputs;

/** The files of a project folder, without dependencies, build output or anything that a link leads to outside it. */
public final class ProjectTree {
    public static final int DEEPEST = 40;
    public static final int MOST_FILES = 200_000;
    public static final int LARGEST_FILE = 4 << 20;
    private static final Pattern MAY_HOLD_SECRETS = Pattern.compile("\\.env.*|.*\\.(env|properties|xcconfig)");

    private final Path given;
    private final Path chosen;
    private final Path root;
    private final NavigableMap<Path, String> unseen = new TreeMap<>();
    private final NavigableMap<String, Path> files = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<List<Object>, Object> results = new HashMap<>();
    private BuildInputs inputs = BuildInputs.production();
    private int seen;

    private ProjectTree(Path given, Path chosen, Path root) {
        this.given = given;
        this.chosen = chosen;
        this.root = root;
    }

    /** The tree of the project that this folder is, or is a part of. */
    public static ProjectTree of(Path folder) {
        try {
            Path chosen = folder.toRealPath();
            ProjectTree tree = new ProjectTree(folder, chosen, EnclosingProject.of(chosen));
            tree.walk(tree.root, 0);
            return tree;
        } catch (IOException e) {
            throw FileAccess.failure(folder, e);
        }
    }

    private void walk(Path folder, int depth) throws IOException {
        List<Path> entries = list(folder);
        List<String> names = entries.stream().map(ProjectTree::name).toList();
        for (Path entry : entries) {
            Progress.stopIfCancelled();
            try {
                visit(entry, names, depth);
            } catch (IOException e) {
                notes.add("Left out "
                        + FileAccess.failure(Path.of(shown(entry)), e).getMessage() + ".");
                unseen.put(entry, "could not be read");
            }
        }
    }

    private List<Path> list(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (++seen > MOST_FILES) {
                    throw new InputException(shown(root) + ": holds more than the limit of " + MOST_FILES
                            + " files; name the app's own folder");
                }
                found.add(entry);
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        return found;
    }

    private void visit(Path entry, List<String> siblings, int depth) throws IOException {
        BasicFileAttributes kind = Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (kind.isRegularFile() || (!kind.isDirectory() && has(entry))) {
            files.put(entry.toString(), entry);
            return;
        }
        boolean envFile = !kind.isDirectory() && name(entry).startsWith(".env");
        if (!envFile && !chosen.startsWith(entry) && SkippedFolders.skips(entry, siblings, depth == 0)) {
            return;
        }
        if (kind.isSymbolicLink()) {
            unseen.put(entry, "is a link that Whorl does not follow");
        } else if (kind.isDirectory() && depth >= DEEPEST) {
            notes.add("Left out " + shown(entry) + ": deeper than the limit of " + DEEPEST + " folders.");
            unseen.put(entry, "lies too deep to be read");
        } else if (kind.isDirectory()) {
            walk(entry, depth + 1);
        }
    }

    /** The folder that the person named. Only its apps are checked. */
    public Path chosen() {
        return chosen;
    }

    /** The links that were not followed and the folders that were not read, each with the reason as a phrase. */
    public Map<Path, String> unseen() {
        return Collections.unmodifiableMap(unseen);
    }

    public Path root() {
        return root;
    }

    /** What could not be looked at. */
    public List<String> notes() {
        return notes;
    }

    /** In order of their paths. */
    public Collection<Path> under(Path folder) {
        String start = folder.toString().endsWith(File.separator) ? folder.toString() : folder + File.separator;
        return files.subMap(start, start + Character.MAX_VALUE).values();
    }

    public List<Path> named(String... names) {
        Set<String> wanted = Set.of(names);
        return files.values().stream()
                .filter(file -> wanted.contains(name(file)))
                .toList();
    }

    /** Whether it is a plain file inside the project, also once links are followed. */
    public boolean has(Path file) {
        return isInside(file) && Files.isRegularFile(file);
    }

    public boolean isInside(Path path) {
        try {
            return path.normalize().startsWith(root) && path.toRealPath().startsWith(root);
        } catch (IOException e) {
            return false;
        }
    }

    /** The first of these files that a folder has. */
    public Optional<Path> first(Path folder, String... names) {
        return Stream.of(names).map(folder::resolve).filter(this::has).findFirst();
    }

    /** The nearest folder, from this one up to the project's, that has one of these files. */
    public Optional<Path> above(Path folder, String... names) {
        for (Path each = folder; each != null && each.startsWith(root); each = each.getParent()) {
            if (first(each, names).isPresent()) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    public byte[] bytes(Path file) {
        if (!has(file)) {
            throw new InputException(shown(file) + ": not in the project's folder");
        }
        try {
            if (Files.size(file) > LARGEST_FILE) {
                throw new InputException(shown(file) + ": larger than the limit of " + FileAccess.size(LARGEST_FILE)
                        + " for a source file");
            }
            Optional<byte[]> draft = Drafts.of(file);
            return draft.isPresent() ? draft.get() : Files.readAllBytes(file);
        } catch (IOException e) {
            throw FileAccess.failure(Path.of(shown(file)), e);
        }
    }

    public String text(Path file) {
        String text = TextDecoder.decode(bytes(file))
                .orElseThrow(() -> new InputException(shown(file) + ": not a text file"))
                .text();
        if (MAY_HOLD_SECRETS.matcher(name(file)).matches()) {
            Secrets.learn(text);
        }
        return text;
    }

    /** Empty for a file that is absent or cannot be read. */
    public String textOrEmpty(Path file) {
        try {
            return text(file);
        } catch (InputException e) {
            return "";
        }
    }

    /** Parses a file's text, and names the file in any fault. */
    public <T> T parse(Path file, Function<String, T> parser) {
        String text = text(file);
        try {
            return parser.apply(text);
        } catch (InputException e) {
            throw e.at(shown(file));
        }
    }

    /** What was made of a file or folder, which is made on the first call. */
    public <T> T once(Class<T> kind, Path path, Supplier<T> maker) {
        Object known = results.get(List.of(kind, path));
        if (known == null) {
            known = maker.get();
            results.put(List.of(kind, path), known);
        }
        return kind.cast(known);
    }

    /** The path as messages give it, which opens from where the person is. */
    public String shown(Path file) {
        Path path = file.normalize();
        // From a link, ".." leads elsewhere.
        boolean reachable = path.startsWith(chosen) || (path.startsWith(root) && !Files.isSymbolicLink(given));
        String text = (reachable ? given.resolve(chosen.relativize(path)).normalize() : path).toString();
        return text.isEmpty() ? "." : text;
    }

    /** From the project's folder, with forward slashes. */
    public String relative(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    public Location at(Path file, int line) {
        return new Location(shown(file), line);
    }

    /** The first line that holds a text, or else line 1. */
    public Location find(Path file, String wanted) {
        String text = textOrEmpty(file);
        return at(file, lineOf(text, text.indexOf(wanted)));
    }

    public static int lineOf(String text, int offset) {
        return 1
                + (int) text.chars()
                        .limit(Math.max(0, offset))
                        .filter(c -> c == '\n')
                        .count();
    }

    public static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    public static Path parent(Path file) {
        return requireNonNullElse(file.getParent(), file);
    }

    /** A path that a project's file gives, with either kind of slash. */
    public static Optional<Path> resolve(Path folder, String path) {
        try {
            return Optional.of(folder.resolve(path.replace('\\', '/')).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** What the variants that are being read are built with. */
    public BuildInputs inputs() {
        return inputs;
    }

    /** Reads with other inputs, without walking the folder again. */
    public <T> T builtWith(UnaryOperator<BuildInputs> change, Supplier<T> reading) {
        BuildInputs outer = inputs;
        inputs = change.apply(outer);
        try {
            return reading.get();
        } finally {
            inputs = outer;
        }
    }
}
