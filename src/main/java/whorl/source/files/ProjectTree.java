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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import whorl.io.FileAccess;
import whorl.io.GeneratedFolders;
import whorl.io.TextDecoder;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Progress;

/** The files of a project folder, without dependencies, build output or anything that a link leads to outside it. */
public final class ProjectTree {
    public static final int DEEPEST = 40;
    public static final int MOST_FILES = 200_000;
    public static final int LARGEST_FILE = 4 << 20;
    private static final Set<String> GENERATED =
            GeneratedFolders.with("dist", "www", "SourcePackages", "bower_components");

    private final Path given;
    private final Path root;
    private final NavigableMap<String, Path> files = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<List<Object>, Object> results = new HashMap<>();
    private int seen;

    private ProjectTree(Path given, Path root) {
        this.given = given;
        this.root = root;
    }

    public static ProjectTree of(Path folder) {
        try {
            ProjectTree tree = new ProjectTree(folder, folder.toRealPath());
            tree.walk(tree.root, 0);
            return tree;
        } catch (IOException e) {
            throw FileAccess.failure(folder, e);
        }
    }

    private void walk(Path folder, int depth) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                Progress.stopIfCancelled();
                if (++seen > MOST_FILES) {
                    throw new InputException(given + ": holds more than the limit of " + MOST_FILES
                            + " files; name the app's own folder");
                }
                try {
                    visit(entry, depth);
                } catch (IOException e) {
                    notes.add("Left out "
                            + FileAccess.failure(Path.of(shown(entry)), e).getMessage() + ".");
                }
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
    }

    private void visit(Path entry, int depth) throws IOException {
        BasicFileAttributes kind = Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        String name = name(entry);
        if (!kind.isDirectory()) {
            if (kind.isRegularFile() || has(entry)) {
                files.put(entry.toString(), entry);
            }
        } else if (depth >= DEEPEST) {
            notes.add("Left out " + shown(entry) + ": deeper than the limit of " + DEEPEST + " folders.");
        } else if (!GENERATED.contains(name) && (!name.startsWith(".") || name.equals(".github"))) {
            walk(entry, depth + 1);
        }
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
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw FileAccess.failure(Path.of(shown(file)), e);
        }
    }

    public String text(Path file) {
        return TextDecoder.decode(bytes(file))
                .orElseThrow(() -> new InputException(shown(file) + ": not a text file"))
                .text();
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
        String text =
                (path.startsWith(root) ? given.resolve(root.relativize(path)).normalize() : path).toString();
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
}
