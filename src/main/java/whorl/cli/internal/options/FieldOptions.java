package whorl.cli.internal.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import whorl.io.FieldTexts;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.Texts;

/** The fields of a fact as command options. */
public final class FieldOptions {
    private FieldOptions() {}

    public static OptionSpec option(FactKind kind, Field field) {
        String choices = field.choices().isEmpty() ? "" : " One of " + String.join(", ", field.choices()) + ".";
        return OptionSpec.builder(names(field))
                .type(field.list() ? String[].class : String.class)
                .paramLabel("VALUE")
                .description(FieldTexts.help(kind, field.name()) + choices + (field.list() ? " Repeatable." : ""))
                .build();
    }

    /** "teamId" gives --team-id; a list such as "scopes" answers to --scope too. */
    private static String[] names(Field field) {
        String name = "--" + Texts.lower(field.name().replaceAll("([A-Z])", "-$1"));
        return field.list() && name.endsWith("s")
                ? new String[] {name.substring(0, name.length() - 1), name}
                : new String[] {name};
    }

    /** The values given as options, including empty ones. */
    public static Map<String, List<String>> given(FactKind kind, CommandSpec spec) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (Field field : kind.editedFields()) {
            OptionSpec option = spec.findOption(names(field)[0]);
            if (option != null && !option.originalStringValues().isEmpty()) {
                given.put(field.name(), option.originalStringValues());
            }
        }
        return given;
    }

    /** The field that is given as an argument, not as an option. */
    public static String nameField(FactKind kind) {
        return kind.field("id").isPresent() ? "id" : "sha1";
    }

    /** The fact, or a fault that names the option. */
    public static Fact parse(FactKind kind, Fields fields) {
        try {
            return kind.parse(fields);
        } catch (Field.Invalid e) {
            throw e.field().equals(nameField(kind))
                    ? e
                    : e.at(names(kind.editedFields().stream()
                            .filter(field -> field.name().equals(e.field()))
                            .findFirst()
                            .orElseThrow())[0]);
        }
    }
}
