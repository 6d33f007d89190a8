package whorl.cli.internal.registry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import whorl.cli.internal.options.FieldOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.cli.internal.shared.Exit;
import whorl.cli.internal.shared.FactOutput;
import whorl.io.FactJson;
import whorl.io.FieldTexts;
import whorl.model.ApiKey;
import whorl.model.App;
import whorl.model.Change;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.workspace.Editor;

/** The commands add, list, edit and remove of one kind of fact. Their options are the kind's fields. */
public final class FactCommands {
    private final CommandContext context;
    private final FactKind kind;

    public FactCommands(CommandContext context, FactKind kind) {
        this.context = context;
        this.kind = kind;
    }

    /** Lets picocli call an action with the values that it parsed. */
    private static final class Action implements Callable<Integer> {
        private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
        private final ToIntFunction<CommandSpec> body;

        Action(ToIntFunction<CommandSpec> body) {
            this.body = body;
        }

        @Override
        public Integer call() {
            return body.applyAsInt(spec);
        }
    }

    public CommandSpec spec() {
        CommandSpec group = CommandSpec.create();
        String noun = FieldTexts.noun(kind);
        group.usageMessage().description(FieldTexts.about(kind));
        CommandSpec add = action("Add " + noun + ".", true, this::add);
        if (kind == FactKind.KEY) {
            OptionSpec app = add.findOption("--app");
            add.remove(app)
                    .addOption(OptionSpec.builder("--app")
                            .type(String[].class)
                            .paramLabel("VALUE")
                            .description(FieldTexts.help(kind, "app") + " Repeatable.")
                            .build());
        }
        group.addSubcommand("add", add);
        group.addSubcommand("list", action("List them. Options narrow the list.", false, this::list));
        CommandSpec edit = action(
                "Change " + noun + ". An empty value clears a field; where several match, options choose among them.",
                true,
                this::edit);
        edit.addOption(OptionSpec.builder("--rename")
                .type(String.class)
                .paramLabel(label())
                .description("A new value for " + label() + ".")
                .build());
        group.addSubcommand("edit", edit);
        if (kind == FactKind.KEY) {
            List.of("add", "list", "edit")
                    .forEach(name -> KeyNoteOptions.addTo(
                            Objects.requireNonNull(group.subcommands().get(name))
                                    .getCommandSpec()));
            group.addSubcommand("retire", new CommandLine(new RetireCommand(context)));
        }
        group.addSubcommand(
                "remove",
                action("Remove " + noun + " with all that belongs to it. Undo brings it back.", true, this::remove));
        return group;
    }

    private CommandSpec action(String description, boolean named, ToIntFunction<CommandSpec> body) {
        CommandSpec spec = new Action(body).spec;
        spec.usageMessage().description(description);
        if (named) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .arity("1")
                    .required(true)
                    .type(String.class)
                    .paramLabel(label())
                    .description(FieldTexts.help(kind, nameField()))
                    .build());
        }
        for (Field field : kind.editedFields()) {
            if (kind == FactKind.KEY || !field.name().equals(nameField())) {
                spec.addOption(FieldOptions.option(kind, field));
            }
        }
        return spec.addOption(OptionSpec.builder("--json")
                .type(boolean.class)
                .description("Print JSON.")
                .build());
    }

    private String nameField() {
        return FieldOptions.nameField(kind);
    }

    private String label() {
        return switch (kind) {
            case APP -> "PKG";
            case KEY -> "FINGERPRINT";
            case CLIENT -> "CLIENT_ID";
            case REGISTRATION -> "SHA1";
            case SAVED_LINK -> "URL";
            default -> "ID";
        };
    }

    private Map<String, List<String>> options(CommandSpec spec) {
        return FieldOptions.given(kind, spec);
    }

    private Map<String, List<String>> name(String value) {
        return Map.of(
                kind == FactKind.KEY && !Fingerprint.parse(value).isSha1() ? "sha256" : nameField(), List.of(value));
    }

    private Map<String, List<String>> name(CommandSpec spec) {
        return name(spec.positionalParameters().get(0).<String>getValue());
    }

    private int add(CommandSpec spec) {
        Editor editor = context.workspace().editor();
        if (kind == FactKind.API_KEY) {
            Fields values = new Fields();
            options(spec).forEach(values::setAll);
            return print(spec, editor.addApiKey((ApiKey) typed(spec, Map.of()), values));
        }
        if (kind != FactKind.KEY) {
            return print(spec, editor.add(typed(spec, Map.of())));
        }
        List<Key> keys = options(spec).getOrDefault("app", List.of("")).stream()
                .map(app -> (Key) typed(spec, Map.of("app", List.of(app))))
                .toList();
        KeyNoteOptions note = KeyNoteOptions.of(spec);
        return print(spec, editor.addKeys(keys, note.owner(), note.notes()));
    }

    private Fact typed(CommandSpec spec, Map<String, List<String>> instead) {
        Fields fields = new Fields().set("platform", Platform.ANDROID);
        options(spec).forEach(fields::setAll);
        instead.forEach(fields::setAll);
        name(spec).forEach(fields::setAll);
        if (kind != FactKind.PROJECT && fields.optional("project") == null) {
            fields.set("project", impliedProject(fields.optional("app")));
        }
        return FieldOptions.parse(kind, fields);
    }

    private String impliedProject(@Nullable String app) {
        Registry registry = context.workspace().registry();
        List<String> projects = app == null
                ? registry.projects().stream().map(Project::id).toList()
                : Arrays.stream(Platform.values())
                        .flatMap(platform -> registry.appsNamed(platform, app).stream())
                        .map(App::project)
                        .distinct()
                        .toList();
        // A key signs the package, so any project that has the package can hold it.
        if (projects.size() == 1 || (kind == FactKind.KEY && !projects.isEmpty())) {
            return projects.get(0);
        }
        if (projects.isEmpty()) {
            throw new InputException(
                    app == null
                            ? "the registry has no project yet; add one with 'whorl project add ID'"
                            : "no app " + Texts.quote(app) + " in the registry; add it with 'whorl app add'");
        }
        throw new InputException("--project is needed: one of " + Texts.list(projects));
    }

    private int edit(CommandSpec spec) {
        Map<String, List<String>> changes = options(spec);
        KeyNoteOptions note = KeyNoteOptions.of(spec);
        String rename = spec.findOption("--rename").getValue();
        Editor editor = context.workspace().editor();
        if (note.given() && changes.isEmpty() && rename == null) {
            // They belong to the certificate, so none of its apps need be chosen.
            Fingerprint hash =
                    Fingerprint.parse(spec.positionalParameters().get(0).<String>getValue());
            return print(spec, editor.describeKeys(List.of(hash), note.owner(), note.notes()));
        }
        List<Fact> found = matching(facts(), name(spec));
        for (String field : List.of("project", "app", "platform", "role")) {
            List<Fact> narrowed =
                    changes.containsKey(field) ? matching(found, Map.of(field, changes.get(field))) : found;
            found = narrowed.isEmpty() ? found : narrowed;
        }
        Fact old = one(found, spec);
        Fields fields = context.workspace().registry().editedValues(old);
        if (rename != null) {
            if (kind == FactKind.KEY) {
                List.of("sha1", "sha256", "subject", "expires").forEach(field -> fields.set(field, null));
            } // they describe the old certificate
            name(rename).forEach(fields::setAll);
        }
        changes.forEach(fields::setAll);
        if (changes.containsKey("restriction")
                && !changes.containsKey("bundleIds")
                && !fields.text("restriction").equalsIgnoreCase("ios")) {
            fields.set("bundleIds", null);
        }
        Fact edited = FieldOptions.parse(kind, fields);
        if (old instanceof ApiKey key) {
            return print(spec, editor.replaceApiKey(key, (ApiKey) edited, fields));
        }
        return print(
                spec,
                old instanceof Key key
                        ? editor.replaceKey(key, (Key) edited, note.owner(), note.notes())
                        : editor.replace(old, edited));
    }

    private int remove(CommandSpec spec) {
        return print(
                spec,
                context.workspace().editor().remove(one(matching(matching(facts(), name(spec)), options(spec)), spec)));
    }

    private int list(CommandSpec spec) {
        Registry registry = context.workspace().registry();
        List<Entry> all = kind != FactKind.REGISTRATION
                ? registry.entries(kind)
                : registry.registrations().stream()
                        .map(known -> new Entry(known.pair(), known.evidence().source()))
                        .toList();
        KeyNoteOptions note = KeyNoteOptions.of(spec);
        Predicate<Fact> wanted =
                filter(options(spec)).and(fact -> note.match(KeyNoteOptions.shownWith(fact, registry)));
        List<Entry> entries =
                all.stream().filter(entry -> wanted.test(entry.fact())).toList();
        if (json(spec)) {
            context.printJson(entries.stream()
                    .map(entry -> {
                        Map<String, @Nullable Object> object = FactJson.write(entry);
                        if (entry.fact() instanceof ApiKey key) {
                            registry.limitOf(key).map(FactJson::write).ifPresent(object::putAll);
                        }
                        Fields more = KeyNoteOptions.shownWith(entry.fact(), registry);
                        more.names().forEach(name -> object.put(name, more.text(name)));
                        return object;
                    })
                    .toList());
            return Exit.DONE;
        }
        List<Fields> rows = entries.stream()
                .map(entry -> registry.editedValues(entry.fact())
                        .overlaid(KeyNoteOptions.shownWith(entry.fact(), registry))
                        .set("source", entry.source().describe(context.clock().instant())))
                .toList();
        List<String> columns = Stream.concat(
                        kind.editedFields().stream().map(Field::name), Stream.of("owner", "notes", "retired", "source"))
                .filter(name -> rows.stream().anyMatch(row -> row.names().contains(name)))
                .toList();
        if (rows.isEmpty()) {
            context.print("None.\n");
        } else {
            context.printTable(
                    columns.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList(),
                    rows.stream()
                            .map(row -> columns.stream()
                                    .map(name -> String.join(" ", row.list(name)))
                                    .toList()));
        }
        return Exit.DONE;
    }

    private List<Fact> facts() {
        return context.workspace().registry().entries(kind).stream()
                .map(Entry::fact)
                .toList();
    }

    private List<Fact> matching(List<Fact> facts, Map<String, List<String>> values) {
        return facts.stream().filter(filter(values)).toList();
    }

    private Predicate<Fact> filter(Map<String, List<String>> values) {
        Map<String, List<String>> wanted = new HashMap<>();
        kind.editedFields().stream()
                .filter(field -> values.containsKey(field.name()))
                .forEach(field -> wanted.put(field.name(), field.clean(values.getOrDefault(field.name(), List.of()))));
        Registry registry = context.workspace().registry();
        return fact -> wanted.entrySet().stream()
                .allMatch(value ->
                        registry.editedValues(fact).list(value.getKey()).containsAll(value.getValue()));
    }

    private Fact one(List<Fact> found, CommandSpec spec) {
        String name = Texts.quote(spec.positionalParameters().get(0).getValue());
        if (found.isEmpty()) {
            throw new InputException("no " + kind.word() + " " + name + " in the registry"
                    + (kind == FactKind.REGISTRATION
                            ? " by itself; a pair that comes from an Android client is changed with 'whorl client'"
                            : ""));
        }
        if (found.size() > 1) {
            throw new InputException(name + " matches "
                    + Texts.list(found.stream()
                            .map(fact -> fact.title() + " in " + fact.project())
                            .toList()) + "; choose one with options such as --project");
        }
        return found.get(0);
    }

    private int print(CommandSpec spec, List<Change> changes) {
        return FactOutput.print(context, changes, json(spec));
    }

    private static boolean json(CommandSpec spec) {
        return Boolean.TRUE.equals(spec.findOption("--json").getValue());
    }
}
