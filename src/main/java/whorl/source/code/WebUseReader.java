package whorl.source.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tomlj.TomlTable;
import whorl.io.internal.TomlFile;
import whorl.libraries.internal.WebLibrary;
import whorl.libraries.internal.WebLibrary.Side;
import whorl.libraries.internal.WebUse;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.source.files.EnvFiles;
import whorl.source.files.ProjectTree;
import whorl.source.script.Table;
import whorl.source.script.Token;
import whorl.source.script.Value;

/** Reads what one file of a site or server gives to one library. */
final class WebUseReader {
    private static final int LONGEST_ELEMENT = 40;
    private static final int DEEPEST_LIST = 4;
    private static final Pattern ENV_FILE = Pattern.compile("(.*[/\\\\])?(\\.env[^/\\\\]*|[^/\\\\]+\\.env|dotenv)");
    private static final Pattern TOML_VARIABLE = Pattern.compile("env\\((\\w+)\\)");
    private static final Set<String> ADDS = Set.of("push", "unshift", "add", "addAll");

    private final CodeIndex index;
    private final ProjectTree tree;
    private final WebLibrary library;
    private final Path file;
    private final Target target;

    WebUseReader(CodeIndex index, WebLibrary library, Path file) {
        this.index = index;
        this.library = library;
        this.file = file;
        tree = index.tree();
        Path folder = tree.above(
                        ProjectTree.parent(file),
                        "package.json",
                        "pom.xml",
                        "build.gradle",
                        "build.gradle.kts",
                        "go.mod",
                        "pyproject.toml",
                        "requirements.txt",
                        ".env")
                .orElse(tree.root());
        // Constants follows JavaScript only in an app of a JavaScript framework. The platform does not matter.
        AppRoot root = new AppRoot(
                folder,
                Framework.REACT_NATIVE,
                "",
                Set.of(),
                tree.once(EnvFiles.class, folder, () -> new EnvFiles(tree, folder)));
        target = new Target(
                root,
                Platform.ANDROID,
                "production",
                false,
                List.of(),
                other -> other.startsWith(folder),
                new Target.Settings() {});
    }

    List<WebUse> read() {
        try {
            return switch (WebUseFinder.extension(file)) {
                case "toml" -> fromToml();
                case "py", "go" -> fromPlainCode();
                default -> fromCode();
            };
        } catch (InputException e) {
            return List.of(new WebUse(library, tree.at(file, 1), List.of(), false, false));
        }
    }

    private List<WebUse> fromToml() {
        TomlTable toml = TomlFile.parse(tree.text(file));
        String key = library.key();
        if (!toml.isString(key)
                || Boolean.FALSE.equals(toml.get(key.substring(0, key.lastIndexOf('.')) + ".enabled"))) {
            return List.of();
        }
        Location at =
                tree.at(file, Objects.requireNonNull(toml.inputPositionOf(key)).line());
        String written = toml.getString(key, () -> "");
        Matcher variable = TOML_VARIABLE.matcher(written);
        Value value = variable.matches() ? target.variable(variable.group(1), at) : new Value.Text(written, at);
        if (value instanceof Value.Text text) {
            value = new Value.Items(Stream.of(text.text().split(",", -1))
                    .filter(id -> !id.isBlank())
                    .<Value>map(id -> new Value.Text(id.strip(), text.location()))
                    .toList());
        }
        return use(at, value).stream().toList();
    }

    private List<WebUse> fromPlainCode() {
        PlainConstants code = new PlainConstants(tree, file, target);
        return code.calls(library.name()).stream()
                .flatMap(call -> code
                        .argument(call, library.position(), library.key())
                        .flatMap(value -> use(tree.at(file, call.at(0).line()), value))
                        .stream())
                .toList();
    }

    private List<WebUse> fromCode() {
        BitSet commented = linesInMarkupComments();
        return index.sites(file, library.name()).stream()
                .filter(site -> !commented.get(site.at(0).line()))
                .flatMap(site -> valueAt(site)
                        .flatMap(value -> use(tree.at(file, site.at(0).line()), value))
                        .stream())
                .toList();
    }

    private BitSet linesInMarkupComments() {
        BitSet lines = new BitSet();
        boolean open = false;
        int number = 0;
        for (String line : tree.text(file).lines().toList()) {
            int starts = line.lastIndexOf("<!--");
            int ends = line.lastIndexOf("-->");
            int name = line.indexOf(library.name());
            int startsBefore = line.lastIndexOf("<!--", name);
            int endsBefore = line.lastIndexOf("-->", name);
            lines.set(++number, startsBefore == endsBefore ? open : startsBefore > endsBefore);
            open = starts == ends ? open : starts > ends;
        }
        return lines;
    }

    /** Nothing where the name stands for something else here, as in an import. */
    private Optional<Value> valueAt(Site site) {
        Constants constants = new Constants(index, target);
        return switch (library.form()) {
            case DATA_ATTRIBUTE ->
                site.at(-2).is("data") && site.at(1).is("=")
                        ? Optional.of(attribute(site.moved(2), constants))
                        : Optional.empty();
            case ATTRIBUTE -> site.at(-1).is("<") ? Optional.of(ofElement(site, constants)) : Optional.empty();
            default -> site.at(1).is("(") && !site.at(-1).is("function") ? ofCall(site, constants) : Optional.empty();
        };
    }

    private Optional<Value> ofCall(Site call, Constants constants) {
        Value first = constants.arguments(call).argument(Math.max(0, library.position()));
        Value value = first;
        if (library.form() == WebLibrary.Form.OPTION) {
            // Firebase's Admin SDK has a call of the same name, which takes the bare token.
            boolean isOwn = library.side() == Side.SITE
                    ? call.at(-2).is("id")
                    : first instanceof Table || !tree.text(file).contains("firebase");
            if (!isOwn) {
                return Optional.empty();
            }
            value = first.member(library.key());
        }
        return Optional.of(usesGrowingList(call) ? unknown(call) : value);
    }

    /** Constants gives a list as it is declared, without what is added to it later. */
    private boolean usesGrowingList(Site call) {
        return call.moved(1).within(Token::isName).stream()
                .map(name -> name.at(0).text())
                .distinct()
                .limit(LONGEST_ELEMENT)
                .flatMap(name -> index.sites(file, name).stream())
                .anyMatch(use -> use.at(1).is("+=")
                        || (use.at(1).is(".") && ADDS.contains(use.at(2).text())));
    }

    private Value ofElement(Site element, Constants constants) {
        for (int ahead = 1; ahead < LONGEST_ELEMENT && !element.at(ahead).is(">"); ahead++) {
            if (element.at(ahead).is(library.key()) && element.at(ahead + 1).is("=")) {
                return attribute(element.moved(ahead + 2), constants);
            }
        }
        return unknown(element);
    }

    private Value attribute(Site value, Constants constants) {
        Token token = value.at(0);
        if (token.kind() == Token.Kind.STRING) {
            return new Value.Text(Site.text(token), tree.at(file, token.line()));
        }
        return token.inner().isEmpty() ? unknown(value) : constants.evaluate(new Site(file, token.inner(), 0, value));
    }

    private Value unknown(Site site) {
        return Value.Unknown.code(tree.at(file, Math.max(1, site.at(0).line())));
    }

    /** Nothing for a server that verifies the tokens of other services, whose audience is an address. */
    private Optional<WebUse> use(Location at, Value value) {
        List<Value> parts = parts(value, 0).toList();
        if (!parts.isEmpty()
                && parts.stream().allMatch(part -> part.asText().orElse("").startsWith("https://"))) {
            return Optional.empty();
        }
        List<FoundClientId> ids = new ArrayList<>();
        boolean fromEnvFile = false;
        for (Value part : parts) {
            // Any other text is a placeholder or a secret, and is never shown.
            if (part instanceof Value.Text text
                    && Names.numberInClientId(text.text()).isPresent()) {
                ids.add(FoundClientId.at(text.location(), text.text(), FoundClientId.Origin.PASSED_AS_WEB, null));
                fromEnvFile |= ENV_FILE.matcher(text.location().file()).matches();
            }
        }
        // A site's variables are built into it, while a server gets its own where it runs.
        boolean proved = library.side() == Side.SITE || (library.side() == Side.SERVER && !fromEnvFile);
        return Optional.of(
                new WebUse(library, at, List.copyOf(ids), !ids.isEmpty() && ids.size() == parts.size(), proved));
    }

    private static Stream<Value> parts(Value value, int depth) {
        return value.options().stream()
                .flatMap(option -> option instanceof Value.Items list && depth < DEEPEST_LIST
                        ? list.items().stream().flatMap(item -> parts(item, depth + 1))
                        : Stream.of(option))
                .limit(1000);
    }
}
