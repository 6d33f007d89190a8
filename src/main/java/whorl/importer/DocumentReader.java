package whorl.importer;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.artifact.BuildReader;
import whorl.artifact.BuildSet;
import whorl.artifact.Passwords;
import whorl.io.FileAccess;
import whorl.io.Parallel;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Texts;
import whorl.source.ProjectReader;
import whorl.source.files.Computer;
import whorl.source.files.ProjectTree;

/** Recognises a file by its content, never by its name, and reads it. */
public final class DocumentReader {
    private static final String PASTED = "pasted text";
    private static final Pattern BUILD_NAME = Pattern.compile("\\.(apk|aab|ipa|apks|xapk)$");

    private final BuildReader builds;
    private final Passwords passwords;
    private final Clock clock;
    private final @Nullable ProjectReader projects;

    public DocumentReader(BuildReader builds, Passwords passwords, Clock clock) {
        this(builds, passwords, clock, null);
    }

    private DocumentReader(BuildReader builds, Passwords passwords, Clock clock, @Nullable ProjectReader projects) {
        this.projects = projects;
        this.builds = builds;
        this.passwords = passwords;
        this.clock = clock;
    }

    /** A reader whose {@link #readEach} gives a project folder's variants as builds. */
    public DocumentReader withProjects(Computer computer) {
        return new DocumentReader(builds, passwords, clock, new ProjectReader(computer));
    }

    /** The same, with files of variables that every variant is built with, and if {@code isolated}, without whorl.toml. */
    public DocumentReader withProjects(Computer computer, List<Path> env, boolean isolated) {
        return new DocumentReader(builds, passwords, clock, new ProjectReader(computer, env, isolated));
    }

    /** One file, or a folder or archive that holds one build. */
    public Document read(Path file) {
        Instant saved = saved(file);
        if (Files.isDirectory(file)) {
            return builds.read(file).map(build -> ofBuild(build, saved)).orElseThrow(() -> noBuild(file));
        }
        Optional<Build> build = Files.isRegularFile(file) ? builds.read(file) : Optional.empty();
        return build.map(found -> ofBuild(found, saved)).orElseGet(() -> readWhole(file, saved));
    }

    /** Every build and file of facts among these files, folders and archives. */
    public Intake readEach(List<Path> files) {
        // A prompt for a password must not meet another.
        int threads = files.stream()
                        .allMatch(file -> BUILD_NAME.matcher(file.toString()).find())
                ? Math.min(4, Runtime.getRuntime().availableProcessors())
                : 1;
        return Intake.of(Parallel.map(files, threads, Progress.NONE, file -> {
            try {
                return readEach(file);
            } catch (InputException e) {
                return Intake.failed(e);
            }
        }));
    }

    private Intake readEach(Path file) {
        if (file.toString().isEmpty()) {
            // Java takes an empty path for the current folder, which would be checked in the build's place.
            throw new InputException("a file's name is empty; a variable in the command may not be set");
        }
        Instant saved = saved(file);
        boolean folder = Files.isDirectory(file);
        ProjectReader.Contents project =
                folder && projects != null ? projects.read(file).orElse(null) : null;
        if (project != null) {
            return ofProject(project, saved);
        }
        BuildSet set =
                folder || Files.isRegularFile(file) ? builds.readSet(file).orElse(null) : null;
        if (set == null) {
            return Intake.of(readWhole(file, saved));
        }
        if (set.builds().isEmpty() && set.problems().isEmpty()) {
            String lacking = projects != null && SourceTree.isProject(file)
                    ? "no Android or iOS app, and no build of one, was found in this folder"
                    : SourceTree.NO_FACTS;
            return new Intake(SourceTree.read(file, this::saved, lacking), List.of(), List.of());
        }
        List<Document> documents = new ArrayList<>();
        set.builds().forEach(build -> documents.add(ofBuild(build, saved)));
        List<String> problems = new ArrayList<>(set.problems());
        List<String> others = new ArrayList<>(set.others());
        set.configFiles().forEach((name, content) -> {
            try {
                Origin origin = new Origin(name, baseName(name), folder ? saved(Path.of(name)) : saved);
                if (SourceTree.isConfig(origin.name(), content.toArray())) {
                    documents.add(FormatDetector.read(origin, content.toArray(), Passwords.NONE, builds));
                } else {
                    others.add(origin.name());
                }
            } catch (InputException e) {
                problems.add(e.getMessage());
            }
        });
        return new Intake(
                documents,
                problems,
                others.isEmpty()
                        ? List.of()
                        : List.of(file + ": not read, since they are neither builds nor config files: "
                                + Texts.list(others) + "."));
    }

    private Intake ofProject(ProjectReader.Contents project, Instant saved) {
        List<Document> documents = new ArrayList<>();
        List<String> notes = new ArrayList<>(project.notes());
        List<String> unread = new ArrayList<>();
        project.variants().forEach(variant -> documents.add(ofBuild(variant, saved)));
        project.facts().forEach((name, file) -> {
            try {
                Document read = FormatDetector.read(
                        new Origin(name, name, saved(file)),
                        FileAccess.read(file, ProjectTree.LARGEST_FILE),
                        Passwords.NONE,
                        builds);
                // A checkout's dates say nothing of a file's age, so under this kind it retires no recorded client.
                // What it lacks is said by the findings of the variants that use it.
                documents.add(new Document(
                        read.file(), "project-config", read.source(), read.entries(), read.keys(), List.of(), null));
            } catch (InputException e) {
                unread.add(name);
            }
        });
        if (!unread.isEmpty()) {
            notes.add("Not used as facts, since they cannot be read as config files: " + Texts.list(unread)
                    + ". 'whorl inspect FILE' says why.");
        }
        return new Intake(documents, project.problems(), notes);
    }

    private Document readWhole(Path file, Instant saved) {
        byte[] content;
        try {
            content = FileAccess.read(file, FormatDetector.LARGEST);
        } catch (InputException e) {
            boolean pipe = Files.isReadable(file) && !Files.isRegularFile(file);
            throw pipe
                    ? new InputException(
                            e.getMessage()
                                    + ". It is a pipe, which can be read only once; save a build to a file first",
                            e)
                    : e;
        }
        return FormatDetector.read(
                new Origin(file.toString(), baseName(file.toString()), saved), content, passwords, builds);
    }

    private static InputException noBuild(Path folder) {
        return new InputException(folder + ": is a folder with no build in it; name the files in it");
    }

    /** What a file holds, or the facts and keys of all the files in a folder or archive. */
    public List<Document> readAll(Path fileOrFolder) {
        if (SourceTree.isProject(fileOrFolder)) {
            return SourceTree.read(fileOrFolder, this::saved, SourceTree.NO_FACTS);
        }
        List<Document> documents = readEach(fileOrFolder).requireWhole().documents();
        if (documents.size() < 2 || documents.stream().allMatch(document -> document.build() == null)) {
            return documents;
        }
        // Among other files, a build counts for its key, if it has one.
        List<Document> all = new ArrayList<>();
        for (Document document : documents) {
            if (document.build() == null
                    || (document.build() instanceof AndroidBuild android
                            && android.signing().verified())) {
                all.add(document);
            } else {
                Collected none = new Origin(
                                document.file(),
                                document.name(),
                                document.source().date())
                        .as("folder");
                none.note("Left out: it has no valid Android signature to take a key from.");
                all.add(none.document(null));
            }
        }
        return all;
    }

    /** Content that came from no file, in any format. */
    public Document readBytes(String name, byte[] content) {
        return FormatDetector.read(new Origin(name, name, clock.instant()), content, passwords, builds);
    }

    /** The file as a team's sheet whose rows can be shown, if it is one. */
    public Optional<SheetFile> readSheet(Path file) {
        if (!Files.isRegularFile(file)
                || BUILD_NAME.matcher(file.toString()).find()
                || file.toFile().length() > FormatDetector.LARGEST) {
            return Optional.empty();
        }
        return FormatDetector.sheet(
                new Origin(file.toString(), baseName(file.toString()), saved(file)),
                FileAccess.read(file, FormatDetector.LARGEST));
    }

    /** The same for content that came from no file. */
    public Optional<SheetFile> readSheet(String name, byte[] content) {
        return content.length > FormatDetector.LARGEST
                ? Optional.empty()
                : FormatDetector.sheet(new Origin(name, name, clock.instant()), content);
    }

    /** Text from the clipboard, in any of the text formats. */
    public Document readPasted(String text) {
        if (Texts.trim(text).isEmpty()) {
            throw new InputException("there is no text to read; copy some first");
        }
        if (text.length() > FormatDetector.LARGEST) {
            throw new InputException(PASTED + ": larger than the limit of " + FileAccess.size(FormatDetector.LARGEST));
        }
        return readBytes(PASTED, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads a file that has to be a build, and says what it is if it is not. */
    public Build readBuild(Path file) {
        Document document = read(file);
        if (document.build() == null) {
            throw new InputException(file + ": this is a " + document.kind() + " file, not a build");
        }
        return document.build();
    }

    /** A build as a source of keys. */
    public static Document ofBuild(Build build, Instant saved) {
        Collected found = new Origin(build.file(), baseName(build.file()), saved).as(build.kind());
        if (build instanceof AndroidBuild android) {
            android.signing()
                    .signers()
                    .forEach(signer -> found.key(FoundKey.of(signer.certificate(), null, build.packageName())));
        }
        return found.document(build);
    }

    private static String baseName(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
    }

    private Instant saved(Path file) {
        try {
            Instant modified = Files.getLastModifiedTime(file).toInstant();
            return modified.isAfter(clock.instant()) ? clock.instant() : modified;
        } catch (IOException e) {
            throw FileAccess.failure(file, e);
        }
    }
}
