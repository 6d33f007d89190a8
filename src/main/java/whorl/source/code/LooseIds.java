package whorl.source.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.Names;
import whorl.source.files.ProjectTree;
import whorl.source.script.Token;
import whorl.source.script.Value;

/** The client IDs and redirects that lie in a variant's code outside the calls that Whorl knows. None is proved to be used. */
final class LooseIds {
    private static final Pattern REDIRECT = Pattern.compile("com\\.googleusercontent\\.apps\\.[\\w-]++:/.*");
    private static final Pattern BUNDLED_JSON = Pattern.compile("(.*/)?src/main/(res/raw|assets)/[^/]+\\.json");
    private static final Pattern LOOPBACK = Pattern.compile("http://(127\\.0\\.0\\.1|localhost|\\[::1])([:/].*)?");
    private static final Pattern NO_USE = Pattern.compile(
            "if|while|switch|when|select|log|print(ln|f)?|d|i|assert|require|check|freeze|fromEnvironment|get|maybeGet");

    private final CodeIndex index;
    private final Target target;
    private final Constants constants;

    LooseIds(CodeIndex index, Target target, Constants constants) {
        this.index = index;
        this.target = target;
        this.constants = constants;
    }

    /** The strings of its code; with {@code inJson}, also of the files in which apps keep AppAuth's settings. */
    private Stream<Site> strings(boolean inJson) {
        ProjectTree tree = index.tree();
        Stream<Path> json = !inJson
                ? Stream.empty()
                : tree.under(target.app().folder()).stream()
                        .filter(file ->
                                BUNDLED_JSON.matcher(tree.relative(file)).matches()
                                        && !tree.textOrEmpty(file).contains("oauth_client"));
        return Stream.concat(
                        index.filesWith("googleusercontent", target)
                                .filter(file -> !ProjectTree.name(file)
                                        .matches("firebase_options.*|(capacitor|app)\\.config.*")),
                        json)
                .flatMap(file ->
                        Site.all(file, index.tokens(file), token -> token.kind() == Token.Kind.STRING).stream());
    }

    List<String> redirects(boolean inJson) {
        return strings(inJson)
                .map(site -> Site.text(site.at(0)))
                .filter(text -> REDIRECT.matcher(text).matches())
                .toList();
    }

    private Stream<Site> literals(boolean inJson) {
        return strings(inJson)
                .filter(site -> Names.numberInClientId(Site.text(site.at(0))).isPresent()
                        && constants.reach(site) != Conditions.Reach.NO);
    }

    List<FoundClientId> inCode(boolean inJson) {
        return literals(inJson).map(this::found).toList();
    }

    /** Those that go to a call that is not among the known ones, written there or through a constant. */
    List<FoundClientId> passedElsewhere(List<SignInCalls.Found> known) {
        Predicate<Site> inOtherCall = site -> callAround(site)
                .filter(call -> known.stream().noneMatch(each -> each.site().isAt(call)))
                .isPresent();
        return literals(false)
                .filter(site -> inOtherCall.test(site)
                        || (site.at(-1).is("=")
                                && Scopes.isDeclaration(site.moved(-2))
                                && index.sites(target, site.at(-2).text())
                                        .anyMatch(use -> !use.at(1).is(":")
                                                && !use.at(1).is("=")
                                                && inOtherCall.test(use)
                                                && constants.reach(use) != Conditions.Reach.NO)))
                .map(this::found)
                .toList();
    }

    /** The name of the call whose argument it is, alone or in an object. */
    private static Optional<Site> callAround(Site site) {
        Site brackets = site.outer();
        while (brackets != null
                && brackets.at(0).is("{")
                && !brackets.at(-1).isName()
                && !brackets.at(-1).is("(")
                && !brackets.at(-1).is("=>")) {
            brackets = brackets.outer();
        }
        return Optional.ofNullable(brackets)
                .filter(each -> each.at(0).is("(")
                        && each.at(-1).isName()
                        && !NO_USE.matcher(each.at(-1).text()).matches())
                .map(each -> each.moved(-1));
    }

    private FoundClientId found(Site site) {
        String name =
                site.at(-2).isName() && !site.at(-2).is("String") ? site.at(-2).text() : null;
        return FoundClientId.at(
                index.tree().at(site.file(), site.at(0).line()),
                Site.text(site.at(0)),
                isBesideLoopback(site) ? FoundClientId.Origin.PASSED_TO_LOOPBACK : originOf(site.file()),
                name);
    }

    static FoundClientId.Origin originOf(Path file) {
        return switch (CodeIndex.language(file)) {
            case DART -> FoundClientId.Origin.DART;
            case JAVASCRIPT -> FoundClientId.Origin.JAVASCRIPT;
            default -> FoundClientId.Origin.COMPILED;
        };
    }

    /** Whether the same brackets hold a redirect to the device itself. */
    private static boolean isBesideLoopback(Site id) {
        return !id.at(-2).text().matches("(?i).*(web|server).*")
                && IntStream.rangeClosed(-30, 30)
                        .mapToObj(id::moved)
                        .anyMatch(site -> site.at(0).kind() == Token.Kind.STRING
                                && LOOPBACK.matcher(Site.text(site.at(0))).matches()
                                && site.at(-2).text().matches("(?i).*(redirect|return|callback).*"));
    }

    /** In string resources, BuildConfig fields and variables. */
    List<FoundClientId> inSettings() {
        List<FoundClientId> found = new ArrayList<>();
        BiConsumer<String, @Nullable Value> add = (name, value) -> {
            if (value != null
                    && value.likeliest() instanceof Value.Text text
                    && text.text().endsWith(".apps.googleusercontent.com")
                    && !name.equals("default_web_client_id")) {
                found.add(FoundClientId.at(text.location(), text.text(), FoundClientId.Origin.RESOURCE, name));
            }
        };
        for (String name : target.settings().names()) {
            add.accept(name, target.settings().buildConfig(name));
            add.accept(name, target.settings().resource(name));
        }
        if (target.app().framework() != Framework.NATIVE) {
            target.app()
                    .env()
                    .keys()
                    .forEach(key -> add.accept(
                            key,
                            target.variable(key, index.tree().at(target.app().folder(), 1))));
        }
        return found;
    }
}
