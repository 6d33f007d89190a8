package whorl.cli.internal.options;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import whorl.cli.internal.shared.CommandContext;
import whorl.importer.DocumentReader;
import whorl.importer.FoundKey;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Words;
import whorl.workspace.RunFacts;

/** Which registry a check runs against. */
public final class RegistryOptions {
    @Option(
            names = "--with",
            paramLabel = "FILE",
            description = "Use these files as the registry, in memory; - for standard input. Repeatable.")
    private List<Path> with = new ArrayList<>();

    @Option(
            names = "--key",
            paramLabel = "ROLE=FILE|FINGERPRINT",
            description = "A key of the apps being checked, for this run. Repeatable.")
    private List<String> keys = new ArrayList<>();

    @Mixin
    private FileOptions files = new FileOptions();

    public boolean stored() {
        return with.isEmpty();
    }

    public DocumentReader reader(CommandContext context) {
        return files.reader(context);
    }

    public DocumentReader projectReader(CommandContext context, List<Path> env) {
        return files.projectReader(context, env);
    }

    public RunFacts facts(CommandContext context) {
        return new RunFacts(
                stored() ? context::workspace : null,
                files.readAll(context, with),
                keys.stream().flatMap(option -> keys(context, option)).toList(),
                context.clock());
    }

    /** The same, with the stored registry read already. */
    public RunFacts loaded(CommandContext context) {
        if (stored()) {
            context.workspace().registry();
        }
        return facts(context);
    }

    /** For a command whose result has no place for the notes of the files, which go to standard error. */
    public RunFacts factsTellingNotes(CommandContext context) {
        RunFacts facts = facts(context);
        facts.notes().forEach(context::tell);
        return facts;
    }

    public Registry registry(CommandContext context) {
        return factsTellingNotes(context).registry();
    }

    private Stream<FoundKey> keys(CommandContext context, String option) {
        String[] parts = option.split("=", 2);
        if (parts.length < 2) {
            throw new InputException(
                    "--key " + option + ": write ROLE=FILE or ROLE=FINGERPRINT, such as play=deployment_cert.der");
        }
        Role role = Words.find(Role.class, parts[0])
                .orElseThrow(() -> new InputException(
                        "--key " + option + ": the role is not one of " + String.join(", ", Words.all(Role.class))));
        return keysIn(context, parts[1]).stream().map(key -> key.withRole(role));
    }

    private List<FoundKey> keysIn(CommandContext context, String value) {
        if (new File(value).exists()) {
            return reader(context).read(Path.of(value)).trustedKeys();
        }
        try {
            return List.of(FoundKey.of(Fingerprint.parse(value)));
        } catch (InputException e) {
            throw new InputException("--key: there is no file of that name, and " + e.getMessage(), e);
        }
    }
}
