package whorl.importer;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.artifact.BuildReader;
import whorl.artifact.KeyFile;
import whorl.artifact.KeyFileReader;
import whorl.artifact.Passwords;
import whorl.io.FileAccess;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.io.TextDecoder;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.InputException;
import whorl.model.Source;
import whorl.model.Texts;

/** Recognises a file by its content, never by its name, and reads it. */
public final class DocumentReader {
    private static final int LARGEST = 64 << 20;
    private static final String KNOWN =
            "Whorl reads APKs, keystores, certificates, google-services.json and its own exports";

    private final BuildReader builds;
    private final Passwords passwords;
    private final Clock clock;

    public DocumentReader(BuildReader builds, Passwords passwords, Clock clock) {
        this.builds = builds;
        this.passwords = passwords;
        this.clock = clock;
    }

    public Document read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder; name the files in it");
        }
        Instant saved = saved(file);
        Optional<Build> build = Files.isRegularFile(file) ? builds.read(file) : Optional.empty();
        return build.isPresent()
                ? ofBuild(build.get(), saved)
                : read(file.toString(), FileAccess.read(file, LARGEST), saved);
    }

    /** What a file holds, or what the files in a folder do. */
    public List<Document> readAll(Path fileOrFolder) {
        return List.of(read(fileOrFolder));
    }

    /** Text from the clipboard, in any of the text formats. */
    public Document readPasted(String text) {
        return read("pasted text", text.getBytes(StandardCharsets.UTF_8), clock.instant());
    }

    /** Reads a file that has to be a build, and says what it is if it is not. */
    public Build readBuild(Path file) {
        Document document = read(file);
        if (document.build() == null) {
            throw new InputException(file + ": this is a " + document.kind() + " file, not a build");
        }
        return document.build();
    }

    private Document read(String file, byte[] content, Instant saved) {
        if (content.length == 0) {
            throw new InputException(file + ": the file is empty");
        }
        Optional<KeyFile> keyFile = new KeyFileReader(passwords).read(file, content);
        if (keyFile.isPresent()) {
            Collected found = collected(file, keyFile.get().kind(), saved);
            keyFile.get().entries().forEach(entry -> found.key(FoundKey.of(entry.certificate(), entry.alias(), null)));
            return found.document(null);
        }
        try {
            String text = TextDecoder.decode(content)
                    .orElseThrow(DocumentReader::unknown)
                    .text();
            if (!Texts.trim(text).startsWith("{")) {
                throw unknown();
            }
            JsonNode root = Json.parse(text);
            JsonFormat format = Stream.of(new JsonExport(), new GoogleServicesJson())
                    .filter(candidate -> candidate.recognises(root))
                    .findFirst()
                    .orElseThrow(DocumentReader::unknown);
            Collected found = collected(file, format.kind(), saved);
            format.read(root, found);
            return found.document(null);
        } catch (InputException e) {
            throw e.at(file);
        }
    }

    /** A build as a source of keys. */
    public static Document ofBuild(Build build, Instant saved) {
        Collected found = collected(build.file(), build.kind(), saved);
        if (build instanceof AndroidBuild android) {
            android.signing()
                    .signers()
                    .forEach(signer -> found.key(FoundKey.of(signer.certificate(), null, build.packageName())));
        }
        return found.document(build);
    }

    private static Collected collected(String file, String kind, Instant saved) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
        return new Collected(file, new Source(kind, name, saved));
    }

    private Instant saved(Path file) {
        try {
            Instant modified = Files.getLastModifiedTime(file).toInstant();
            return modified.isAfter(clock.instant()) ? clock.instant() : modified;
        } catch (IOException e) {
            throw FileAccess.failure(file, e);
        }
    }

    private static InputException unknown() {
        return new InputException("not a kind of file that Whorl knows. " + KNOWN);
    }
}
