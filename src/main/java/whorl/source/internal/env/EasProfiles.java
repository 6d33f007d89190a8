package whorl.source.internal.env;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.model.Words;
import whorl.source.files.EnvFiles;
import whorl.source.files.ProjectTree;
import whorl.source.files.internal.Json5;
import whorl.source.script.Table;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** The build profiles of an eas.json. */
public record EasProfiles(Value profiles, Location start) {
    private static final int LONGEST_CHAIN = 5;
    private static final Pattern SWITCH = Pattern.compile("[A-Za-z][\\w-]{0,19}|[01]");

    public static Optional<EasProfiles> in(ProjectTree tree, Path app) {
        return tree.first(app, "eas.json").map(file -> tree.once(EasProfiles.class, file, () -> read(tree, file)));
    }

    private static EasProfiles read(ProjectTree tree, Path file) {
        Location start = tree.at(file, 1);
        try {
            return new EasProfiles(Json5.parse(tree.text(file), start.file()).member("build"), start);
        } catch (InputException e) {
            return new EasProfiles(new Value.Unknown(start.file() + ", which cannot be read", start), start);
        }
    }

    public Set<String> names() {
        return profiles instanceof Table table ? table.members().keySet() : Set.of();
    }

    /** A platform's own variables, also inherited ones, come before those that both platforms share. */
    public Table variables(String profile, Platform platform) {
        Table variables = new Table();
        if (!names().contains(profile)) {
            profiles.doubt().ifPresent(variables::open);
            Value.Unknown which = new Value.Unknown("which profile of " + start.file() + " is built", start);
            names().stream()
                    .sorted(Comparator.comparingInt(name -> -EnvFiles.rank(name, "release", false)))
                    .forEach(name -> variables(name, platform)
                            .members()
                            .forEach((key, value) -> variables.put(key, Values.likely(value, which))));
            return variables;
        }
        List<Value> chain = new ArrayList<>();
        for (Value name = new Value.Text(profile, start);
                !(name instanceof Value.Null);
                name = chain.get(0).member("extends")) {
            if (chain.size() == LONGEST_CHAIN
                    || !(name.asText().map(profiles::member).orElse(Value.NULL) instanceof Table next)) {
                variables.open(new Value.Unknown("an 'extends' in " + start.file() + " that EAS refuses", start));
                return variables;
            }
            chain.add(0, next);
        }
        chain.forEach(each -> variables.putAll(each.member("env")));
        chain.forEach(each -> variables.putAll(each.member(Words.of(platform)).member("env")));
        return variables;
    }

    /** Whether profiles set a variable to plain words that tell them apart, as with APP_VARIANT. Nobody keeps those at EAS. */
    boolean isSwitch(String key, Platform platform) {
        List<Value> values = names().stream()
                .map(name -> variables(name, platform).value(key))
                .filter(value -> !(value instanceof Value.Null))
                .toList();
        return !values.isEmpty()
                && values.stream()
                        .allMatch(value ->
                                value.asText().filter(SWITCH.asMatchPredicate()).isPresent());
    }
}
