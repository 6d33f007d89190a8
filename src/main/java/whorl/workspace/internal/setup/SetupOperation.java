package whorl.workspace.internal.setup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import whorl.importer.DocumentReader;
import whorl.importer.Intake;
import whorl.io.internal.ProjectSettings;
import whorl.io.internal.SettingsWriter;
import whorl.model.Channel;
import whorl.model.InputException;
import whorl.model.SourceVariant;
import whorl.model.Words;
import whorl.report.Report;
import whorl.workspace.CheckOperation;
import whorl.workspace.RunFacts;

/** Sets up the project in a folder. Both the window and the command line do that from here. */
public record SetupOperation(Path folder, DocumentReader reader) {
    /** Asks the person. With no answer the setting is left as a comment. */
    public interface Questions {
        Questions NONE = question -> Optional.empty();

        Optional<String> ask(String question);
    }

    /** The whorl.toml that speaks for the folder, which may lie above it. */
    public Optional<Path> settingsFile() {
        return ProjectSettings.find(folder).map(ProjectSettings::file);
    }

    /** Those that are skipped too. */
    public List<VariantTable> variants() {
        return VariantTable.of(read().builds());
    }

    /** The check of the project as its files are now. */
    public CheckOperation.Request request(RunFacts facts) {
        return CheckOperation.Request.of(read(), facts, null).withoutSkipped();
    }

    private Intake read() {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": is not a folder; name the project's folder");
        }
        Intake intake = reader.readEach(List.of(folder));
        if (intake.builds().stream().allMatch(build -> build.variant() == null)) {
            intake.requireWhole();
            throw new InputException(folder + ": has no app's source; name the project's folder");
        }
        return intake;
    }

    /** Writes whorl.toml, unless one speaks for the folder already. Returns whether it did. */
    public boolean create(Questions questions) {
        if (Files.isDirectory(folder) && settingsFile().isPresent()) {
            return false;
        }
        Path file = folder.resolve(ProjectSettings.NAME).normalize();
        SettingsWriter.requireNoLink(file);
        SettingsWriter.create(file, new SettingsDraft(file, questions, new KeyAnswer(folder, reader)).text(variants()));
        return true;
    }

    public List<SetupStep> checklist(RunFacts facts) {
        CheckOperation.Request request = request(facts);
        return checklist(request, CheckOperation.run(request).report());
    }

    public List<SetupStep> checklist(CheckOperation.Request request, Report report) {
        return new Checklist(folder, request.builds(), report.builds(), request.facts()).steps();
    }

    public void saveChannel(VariantTable table, Channel channel) {
        save(table, "channel", SettingsWriter.quote(Words.of(channel)), saved -> saved.channel() == channel);
    }

    /** Takes a SHA-1, or a file with one certificate. */
    public void saveKey(VariantTable table, String key) {
        String sha1 = new KeyAnswer(folder, reader).setting(key.strip());
        save(
                table,
                "key",
                SettingsWriter.quote(sha1),
                saved -> saved.key() != null && saved.key().text().equals(sha1));
    }

    public void saveSkip(VariantTable table, boolean skip) {
        if (skip
                && variants().stream()
                        .allMatch(other -> other.variant().choices().skipped()
                                || other.name().equals(table.name()))) {
            throw new InputException("at least one variant must be left to check");
        }
        save(table, "skip", String.valueOf(skip), saved -> Objects.equals(saved.skip(), skip));
    }

    private void save(VariantTable table, String key, String value, Predicate<ProjectSettings.Variant> holds) {
        create(Questions.NONE);
        SourceVariant variant = table.variant();
        SettingsWriter.set(
                settingsFile().orElseThrow(),
                List.of(table.name(), VariantTable.withModule(table.build())),
                key,
                value,
                settings -> settings.of(variant.module(), variant.name())
                        .filter(holds)
                        .isPresent());
    }
}
