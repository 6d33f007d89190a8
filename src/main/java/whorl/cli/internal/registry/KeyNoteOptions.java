package whorl.cli.internal.registry;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import whorl.model.Fact;
import whorl.model.Fields;
import whorl.model.Key;
import whorl.model.Registry;
import whorl.model.Texts;

/** The options of the key commands that belong to the certificate. Each is null unless given. */
record KeyNoteOptions(@Nullable String owner, @Nullable String notes) {
    static void addTo(CommandSpec spec) {
        spec.addOption(OptionSpec.builder("--owner")
                .type(String.class)
                .paramLabel("NAME")
                .description("Whose key it is, whatever it signs.")
                .build());
        spec.addOption(OptionSpec.builder("--notes")
                .type(String.class)
                .paramLabel("TEXT")
                .description("Notes on the certificate.")
                .build());
    }

    static KeyNoteOptions of(CommandSpec spec) {
        return new KeyNoteOptions(value(spec, "--owner"), value(spec, "--notes"));
    }

    private static @Nullable String value(CommandSpec spec, String name) {
        OptionSpec option = spec.findOption(name);
        return option == null ? null : option.getValue();
    }

    boolean given() {
        return owner != null || notes != null;
    }

    /** The owner, notes and retirement of a key's certificate. Other facts have none. */
    static Fields shownWith(Fact fact, Registry registry) {
        return fact instanceof Key key
                ? registry.noteOn(key.sha1(), key.sha256())
                        .map(note -> note.fields().set("sha1", null).set("sha256", null))
                        .orElseGet(Fields::new)
                : new Fields();
    }

    /** The whole owner's name and any part of the notes match, in either case. Empty text finds keys that have none. */
    boolean match(Fields shown) {
        String hasNotes = Texts.lower(Objects.requireNonNullElse(shown.optional("notes"), ""));
        return (owner == null
                        || owner.strip().equalsIgnoreCase(Objects.requireNonNullElse(shown.optional("owner"), "")))
                && (notes == null || (notes.isEmpty() ? hasNotes.isEmpty() : hasNotes.contains(Texts.lower(notes))));
    }
}
