package whorl.source.internal.env;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.source.files.EnvFiles;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** {@code process.env} as a config file sees it, to which the file can add by calling dotenv. */
public final class ConfigVariables implements BiFunction<String, Location, Value> {
    private final BuildProcess build;
    private final BiFunction<String, Location, Value> before;
    private final BiFunction<String, Location, Value> unset;
    private final List<Value> weaker = new ArrayList<>();
    private final List<Value> stronger = new ArrayList<>();

    private ConfigVariables(
            BuildProcess build, BiFunction<String, Location, Value> before, BiFunction<String, Location, Value> unset) {
        this.build = build;
        this.before = before;
        this.unset = unset;
    }

    /** Expo loads its files before it runs the config, which sees all their names. */
    public static ConfigVariables ofExpo(EnvFiles env, Platform platform) {
        BuildProcess build = new BuildProcess(env, platform, false);
        return new ConfigVariables(build, build::expo, (key, at) -> build.orUnset(Value.NULL, key, at));
    }

    /** Capacitor loads no file by itself. */
    public static ConfigVariables ofCapacitor(EnvFiles env, Platform platform) {
        BuildProcess build = new BuildProcess(env, platform, false);
        return new ConfigVariables(
                build, (key, at) -> build.own(key), (key, at) -> env.value(key, "release", false, at));
    }

    /** Follows {@code dotenv.config(options)}. {@code condition} lowers the result of a call that may not be reached. */
    public void load(Value options, UnaryOperator<Value> condition, Location at) {
        Value path = Values.orElse(options.member("path"), true, () -> new Value.Text(".env", at));
        Value file = condition.apply(Values.map(
                path,
                option -> option instanceof Value.Text name
                        ? build.fileIfPresent(name.text(), at)
                        : new Value.Unknown("the file that dotenv loads (" + at + ")", at)));
        Optional<Boolean> overrides = Values.truth(options.member("override"));
        if (overrides.orElse(true)) {
            stronger.add(0, overrides.isPresent() ? file : Values.likely(file, Value.Unknown.code(at)));
        } else {
            weaker.add(file);
        }
    }

    @Override
    public Value apply(String key, Location at) {
        List<Value> sources = new ArrayList<>();
        stronger.forEach(file -> sources.add(file.member(key)));
        sources.add(before.apply(key, at));
        weaker.forEach(file -> sources.add(file.member(key)));
        sources.add(unset.apply(key, at));
        return SoughtValue.of(
                sources.stream().reduce(Value.NULL, (first, next) -> Values.orElse(first, false, () -> next)));
    }
}
