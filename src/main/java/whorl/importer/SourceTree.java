package whorl.importer;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.artifact.BuildReader;
import whorl.artifact.PasswordException;
import whorl.artifact.Passwords;
import whorl.io.FileAccess;
import whorl.io.GeneratedFolders;
import whorl.io.TextDecoder;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Texts;

/**
 * Finds the config files and keys in an Android, Flutter or React Native project. Links to folders are not followed.
 */
final class SourceTree extends SimpleFileVisitor<Path> {
    static final int DEEPEST = 24;
    static final String NO_FACTS =
            "no config file, client secret, keystore or certificate could be read in this folder";

    private static final int MOST_FILES = 100_000;
    private static final int LARGEST = 4 << 20;
    private static final Set<String> GENERATED = GeneratedFolders.with(
            ".gradle",
            ".git",
            ".hg",
            ".svn",
            ".dart_tool",
            ".idea",
            ".cxx",
            ".expo",
            ".fvm",
            ".pub-cache",
            ".symlinks",
            ".yarn",
            ".build",
            ".venv");
    private static final Pattern KEYS = Pattern.compile("(?s).*\\.(jks|keystore|jceks|bks|p12|pfx|der|pem|cer|crt)");
    private static final Pattern CONFIG = Pattern.compile("(?s).*\\.(json|plist)");
    private static final Pattern USUAL_NAME = Pattern.compile("google-services|client_secret|googleservice-info");
    private static final Pattern SIGNS = Pattern.compile(
            "\"project_info\"\\s*+:|\"type\"\\s*+:\\s*+\"service_account\"|GOOGLE_APP_ID<|>PLIST_VERSION<|\"auth_uri\"\\s*+:"
                    + "|\\A\\s*+\\{\\s*+\"(web|installed)\"\\s*+:\\s*+\\{\\s*+\"client_id\"");
    private static final Pattern SHIPPED = Pattern.compile("(^|/)(assets|res/raw)/");

    private final Path root;
    private final List<Path> candidates = new ArrayList<>();
    private final Set<String> notes = new TreeSet<>();
    private int seen;

    private SourceTree(Path root) {
        this.root = root;
    }

    /** The documents in order of path, then one of kind "folder" if there is anything to say about the rest. */
    static List<Document> read(Path folder, Function<Path, Instant> saved, String ifEmpty) {
        SourceTree tree;
        try {
            tree = new SourceTree(folder.toRealPath());
            Files.walkFileTree(tree.root, Set.of(), DEEPEST, tree);
        } catch (IOException e) {
            throw FileAccess.failure(folder, e);
        } catch (InputException e) {
            throw e.at(folder);
        }
        List<Document> documents = new ArrayList<>();
        tree.candidates.stream()
                .sorted()
                .forEach(file -> tree.readFile(file, saved).ifPresent(documents::add));
        if (documents.isEmpty()) {
            throw new InputException(folder
                    + ": " + ifEmpty
                    + (tree.notes.isEmpty()
                            ? ""
                            : ". "
                                    + String.join(
                                            " ", tree.notes.stream().limit(8).toList())));
        }
        if (!tree.notes.isEmpty()) {
            Collected rest = new Origin(folder.toString(), String.valueOf(tree.root.getFileName()), saved.apply(folder))
                    .as("folder");
            tree.notes.forEach(rest::note);
            documents.add(rest.document(null));
        }
        return List.copyOf(documents);
    }

    /** Whether a file that nobody named is a config file or a client's download, by its name or its content. */
    static boolean isConfig(String name, byte[] content) {
        String text = TextDecoder.decode(Base64Text.decode(content).orElse(content))
                .map(TextDecoder.Decoded::text)
                .orElse("");
        return USUAL_NAME.matcher(Texts.lower(name)).find()
                || SIGNS.matcher(text).find();
    }

    static boolean isProject(Path folder) {
        return Stream.of("settings.gradle", "settings.gradle.kts", "pubspec.yaml", "package.json")
                .anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    private Optional<Document> readFile(Path file, Function<Path, Instant> saved) {
        Progress.stopIfCancelled();
        String name = relative(file);
        boolean key = KEYS.matcher(lowerName(file)).matches();
        boolean expected = key || USUAL_NAME.matcher(lowerName(file)).find();
        if (key && SHIPPED.matcher(name).find()) {
            notes.add("Left out " + name + ": certificates that ship inside an app are usually a server's."
                    + " Name the file if it signs the app.");
            return Optional.empty();
        }
        if (!expected && file.toFile().length() > LARGEST) {
            return Optional.empty();
        }
        try {
            byte[] content = FileAccess.read(file, LARGEST);
            if (key || isConfig(lowerName(file), content)) {
                return Optional.of(FormatDetector.read(
                        new Origin(name, name, saved.apply(file)),
                        content,
                        Passwords.NONE,
                        new BuildReader(null, Progress.NONE)));
            }
        } catch (PasswordException e) {
            notes.add("Left out " + name + ": it needs its password. Name the file itself to give it.");
        } catch (InputException e) {
            notes.add("Left out " + e.getMessage() + ".");
        }
        return Optional.empty();
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        count();
        return !folder.equals(root) && GENERATED.contains(String.valueOf(folder.getFileName()))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        count();
        if (attributes.isDirectory()) {
            notes.add("Left out " + relative(file) + ": deeper than the limit of " + DEEPEST + " folders.");
        } else if (KEYS.matcher(lowerName(file)).matches()
                || CONFIG.matcher(lowerName(file)).matches()) {
            if (Files.isRegularFile(file)) {
                candidates.add(file);
            } else {
                notes.add("Left out " + relative(file) + ": not a plain file, or a link to nothing.");
            }
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
        notes.add("Left out " + FileAccess.failure(root.relativize(file), e).getMessage() + ".");
        return FileVisitResult.CONTINUE;
    }

    private void count() {
        Progress.stopIfCancelled();
        if (++seen > MOST_FILES) {
            throw new InputException(
                    "holds more than the limit of " + MOST_FILES + " files; name the app's own folder");
        }
    }

    private String relative(Path file) {
        return root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/");
    }

    private static String lowerName(Path file) {
        return Texts.lower(String.valueOf(file.getFileName()));
    }
}
