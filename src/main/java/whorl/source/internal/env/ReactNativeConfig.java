package whorl.source.internal.env;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.source.files.EnvFiles;
import whorl.source.files.ProjectTree;
import whorl.source.files.internal.EnvSyntax;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** react-native-config reads one file: that of ENVFILE, else the one that the build names, else .env. */
public record ReactNativeConfig(EnvFiles env, Platform platform, String variant, boolean development) {
    private static final Pattern SCRIPT = Pattern.compile("package\\.json|Fastfile|Makefile|.*\\.(sh|ya?ml)");
    private static final Pattern XCODE_SCRIPT = Pattern.compile("Podfile|.*\\.(xcscheme|xcconfig|pbxproj)");
    private static final Pattern CHOICE = Pattern.compile("ENVFILE|/tmp/envfile|\\bcp\\s");
    private static final Pattern FILE =
            Pattern.compile("(?<![\\w.])\\.env[._-](?!(?:example|sample|template|dist)\\b)[\\w.-]*+");

    /** A script's line that may make the build read another file. */
    private record Choice(String name, Location at, boolean xcode) {}

    private record Choices(List<Choice> list) {}

    /** {@code named} is the file that the build's own settings name, or null. */
    public Value variables(Value named, Location at) {
        BuildProcess build = new BuildProcess(env, platform, development);
        Value chosen = build.own("ENVFILE");
        Value name = Values.orElse(chosen, true, () -> Values.orElse(named, true, () -> new Value.Text(".env", at)));
        List<Choice> choices = env.tree().once(Choices.class, env.folder(), this::choices).list().stream()
                .filter(choice -> platform == Platform.IOS || !choice.xcode())
                .toList();
        if (chosen instanceof Value.Null && !choices.isEmpty()) {
            List<Value> names = new ArrayList<>(name.options());
            choices.forEach(choice -> names.add(new Value.Text(choice.name(), choice.at())));
            if (named instanceof Value.Null) {
                names.sort(Comparator.comparingInt(
                        each -> EnvFiles.rank(each.asText().orElse(""), variant, development)));
            }
            Location first = choices.get(0).at();
            name = Values.either(
                    names, new Value.Unknown("which .env file the build is started with (" + first + ")", first));
        }
        EnvSyntax syntax = platform == Platform.ANDROID ? EnvSyntax.CONFIG_ANDROID : EnvSyntax.CONFIG_IOS;
        return Values.map(
                name,
                option -> option instanceof Value.Text text
                        ? build.file(text.text(), syntax, text.location())
                        : option.doubt().orElse(Value.Unknown.code(at)));
    }

    private Choices choices() {
        ProjectTree tree = env.tree();
        List<Choice> found = new ArrayList<>();
        Set<Path> files = new LinkedHashSet<>(tree.under(env.folder()));
        files.addAll(tree.under(tree.root().resolve(".github")));
        for (Path file : files) {
            boolean xcode = XCODE_SCRIPT.matcher(ProjectTree.name(file)).matches();
            if (!xcode && !SCRIPT.matcher(ProjectTree.name(file)).matches()) {
                continue;
            }
            List<String> lines = tree.textOrEmpty(file)
                    .lines()
                    .map(line -> line.stripLeading().startsWith("#") ? "" : line)
                    .toList();
            // Where ENVFILE is set from a variable or a table, any file that the script names may be it.
            boolean indirect = lines.stream()
                    .anyMatch(line ->
                            line.contains("ENVFILE") && !FILE.matcher(line).find());
            int number = 0;
            for (String line : lines) {
                Location at = tree.at(file, ++number);
                if (indirect || CHOICE.matcher(line).find()) {
                    FILE.matcher(line).results().forEach(name -> found.add(new Choice(name.group(), at, xcode)));
                }
            }
        }
        return new Choices(found);
    }
}
