package whorl.workspace.internal.setup;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.importer.DocumentReader;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Texts;

/** Turns what a person says signs a variant into a setting. The answer is never quoted, since it may be a password. */
record KeyAnswer(Path folder, DocumentReader reader) {
    /** A SHA-1, since a keystore and its password are not on every desk. */
    String setting(String answer) {
        if (answer.matches("(?i)[0-9a-f: ]{40,}")) {
            return Fingerprint.parseSha1(answer).toString();
        }
        Path file =
                file(answer).orElseThrow(() -> new InputException("the key is neither a SHA-1 nor a file that exists"));
        List<Fingerprint> hashes = reader.read(file).trustedKeys().stream()
                .flatMap(key -> Stream.ofNullable(key.sha1()))
                .distinct()
                .toList();
        if (hashes.size() != 1) {
            throw new InputException(
                    file + " has " + Texts.count(hashes.size(), "key") + "; give the SHA-1 of the one that signs");
        }
        return hashes.get(0).toString();
    }

    /** From the project's folder, else from the current one. */
    Optional<Path> file(String answer) {
        try {
            return Stream.of(folder.resolve(answer), Path.of(answer))
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    String relative(Path file) {
        return folder.toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString()
                .replace('\\', '/');
    }
}
