package whorl.cli.internal.options;

import java.io.Console;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import whorl.artifact.BuildReader;
import whorl.artifact.PasswordException;
import whorl.cli.internal.shared.CommandContext;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.io.FileAccess;
import whorl.io.TextDecoder;
import whorl.model.Progress;
import whorl.report.TerminalText;
import whorl.source.files.Computer;

/** How commands read files. A password never comes as an argument, where other users could see it. */
public final class FileOptions {
    private static final int LONGEST_PASSWORD = 4096;

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description = "A file whose first line is the keystore's password."
                    + " Otherwise WHORL_KEYSTORE_PASSWORD, or a prompt.")
    private @Nullable Path passwordFile;

    public DocumentReader reader(CommandContext context) {
        return reader(context, null);
    }

    /** One that also reads a project folder's variants. */
    public DocumentReader projectReader(CommandContext context, List<Path> env) {
        return reader(context)
                .withProjects(new Computer(context.environment(), context.userHome()), env, context.isIsolated());
    }

    public DocumentReader reader(CommandContext context, @Nullable Integer minSdk) {
        return new DocumentReader(
                new BuildReader(minSdk, Progress.NONE),
                (file, attempt) -> password(context, file, attempt),
                context.clock());
    }

    /** The facts in files and folders; "-" is standard input. */
    public List<Document> readAll(CommandContext context, List<Path> files) {
        DocumentReader reader = reader(context);
        List<Document> documents = new ArrayList<>();
        for (Path file : files) {
            documents.addAll(
                    file.toString().equals("-")
                            ? List.of(reader.readBytes(
                                    "standard input", context.streams().readBytes()))
                            : reader.readAll(file));
        }
        return documents;
    }

    private Optional<char[]> password(CommandContext context, String file, int attempt) {
        String given = context.environment().get("WHORL_KEYSTORE_PASSWORD");
        if (passwordFile != null) {
            given = TextDecoder.decode(FileAccess.read(passwordFile, LONGEST_PASSWORD))
                    .flatMap(decoded -> decoded.text().lines().findFirst())
                    .orElse("");
        }
        if (given != null) {
            return attempt == 1 ? Optional.of(given.toCharArray()) : Optional.empty();
        }
        Console console = context.streams().console();
        if (console == null) {
            throw new PasswordException(
                    file + ": the keystore needs a password; set WHORL_KEYSTORE_PASSWORD or give --password-file");
        }
        return Optional.ofNullable(console.readPassword(
                "%sPassword of %s: ", attempt > 1 ? "Wrong password. " : "", TerminalText.safe(file)));
    }
}
