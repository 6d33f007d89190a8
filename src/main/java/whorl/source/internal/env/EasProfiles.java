package whorl.source.internal.env;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
public record EasProfiles(Value profiles, Value submits, Location start) {
    private static final int LONGEST_CHAIN = 5;
    private static final Pattern SWITCH = Pattern.compile("[A-Za-z][\\w-]{0,19}|[01]");

    public static Optional<EasProfiles> in(ProjectTree tree, Path app) {
        return tree.first(app, "eas.json").map(file -> tree.once(EasProfiles.class, file, () -> read(tree, file)));
    }

    private static EasProfiles read(ProjectTree tree, Path file) {
        Location start = tree.at(file, 1);
        try {
            Value root = Json5.parse(tree.text(file), start.file());
            return new EasProfiles(root.member("build"), root.member("submit"), start);
        } catch (InputException e) {
            return new EasProfiles(
                    new Value.Unknown(start.file() + ", which cannot be read", start), Value.NULL, start);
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

    /** A setting of a profile for one platform, also an inherited one. */
    private Value setting(Value all, String profile, Platform platform, String key) {
        Value name = new Value.Text(profile, start);
        for (int links = 0; links < LONGEST_CHAIN && name.asText().isPresent(); links++) {
            Value own = all.member(name.asText().orElseThrow());
            Value found = Values.orElse(own.member(Words.of(platform)).member(key), false, () -> own.member(key));
            if (!(found instanceof Value.Null)) {
                return found;
            }
            name = own.member("extends");
        }
        return Value.NULL;
    }

    public boolean isDevelopmentClient(String profile, Platform platform) {
        return setting(profiles, profile, platform, "developmentClient").equals(new Value.Flag(true));
    }

    /** Whether it makes an app bundle for a store, and a submit profile of its name sends that to Play. */
    public boolean goesToPlay(String profile) {
        Function<String, String> text = key ->
                setting(profiles, profile, Platform.ANDROID, key).asText().orElse("");
        boolean bundle = !text.apply("distribution").equals("internal")
                && !text.apply("buildType").equals("apk")
                && !text.apply("gradleCommand").contains("assemble");
        return (bundle || text.apply("buildType").equals("app-bundle"))
                && !isDevelopmentClient(profile, Platform.ANDROID)
                && Stream.of("track", "serviceAccountKeyPath", "releaseStatus")
                        .anyMatch(key -> !(setting(submits, profile, Platform.ANDROID, key) instanceof Value.Null));
    }
}
