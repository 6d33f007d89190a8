package whorl.source.code;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.AppLibraries;
import whorl.libraries.internal.IdSource;
import whorl.libraries.internal.Libraries;
import whorl.libraries.internal.Library;
import whorl.libraries.internal.Purpose;
import whorl.libraries.internal.Trait;
import whorl.model.AppCode;
import whorl.model.FoundClientId;
import whorl.model.FoundClientId.Origin;
import whorl.model.Framework;
import whorl.model.Location;
import whorl.model.Names;
import whorl.model.SignInLibrary;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.Setting;
import whorl.model.Texts;
import whorl.source.code.SignInCalls.Argument;
import whorl.source.files.ProjectTree;
import whorl.source.script.Language;
import whorl.source.script.Token;
import whorl.source.script.Value;

/**
 * Finds the client IDs that one variant's code passes. Where no known call is found, it takes those that lie around.
 */
public final class ClientIdFinder {

    private static final Pattern REDIRECT = Pattern.compile("com\\.googleusercontent\\.apps\\.[\\w-]++:/.*");
    private static final Pattern BUNDLED_JSON = Pattern.compile("(.*/)?src/main/(res/raw|assets)/[^/]+\\.json");
    private static final Pattern LOOPBACK = Pattern.compile("http://(127\\.0\\.0\\.1|localhost|\\[::1])([:/].*)?");
    private static final String SUFFIX = ".apps.googleusercontent.com";

    /** What was found. {@code signsIn} is whether the code or its dependencies show Google sign-in. */
    public record Result(AppCode code, List<SourceVariant.Unknown> unknowns, boolean signsIn, boolean hasCode) {}

    private final CodeIndex index;
    private final Target target;
    private final Constants constants;
    private final Set<FoundClientId> ids = new LinkedHashSet<>();
    private final Set<SourceVariant.Unknown> unknowns = new LinkedHashSet<>();
    private final Set<Library> libraries = new HashSet<>();

    private final List<String> redirects = new ArrayList<>();

    private ClientIdFinder(CodeIndex index, Target target) {
        this.index = index;
        this.target = target;
        constants = new Constants(index, target);
    }

    public static Result find(CodeIndex index, Target target) {
        return new ClientIdFinder(index, target).find();
    }

    private Result find() {
        AppLibraries declared = AppLibraries.of(target.app().libraries());
        libraries.addAll(declared.found());
        Libraries.ALL.stream().filter(this::isShown).forEach(libraries::add);
        SignInCalls calls = new SignInCalls(target, index, constants);
        List<Argument> arguments = new ArrayList<>();
        List<List<Argument>> requests = new ArrayList<>();
        boolean called = false;
        List<SignInCalls.Found> made = calls.find(declared);
        for (SignInCalls.Found call : made) {
            libraries.add(call.library());
            List<Argument> passed = calls.arguments(call);
            if (passed.stream().anyMatch(argument -> argument.purpose() == Purpose.OAUTH_CLIENT)) {
                requests.add(passed);
            } else {
                arguments.addAll(passed);
                called |= !call.call().parameters().isEmpty();
            }
        }
        if (!called) {
            arguments.addAll(parameters());
            called = !arguments.isEmpty();
        }
        arguments.forEach(this::take);
        CapacitorConfig config = CapacitorConfig.of(index.tree(), target).orElse(null);
        if (config != null) {
            configured(config, arguments);
        }
        if (!called) {
            loose();
        }
        requests.forEach(
                request -> take(request.get(0), request.get(1).value().asText().filter(uri -> uri.contains(":"))));
        AppLibraries found =
                AppLibraries.read(libraries, target.platform(), new SourceSetUp(index, target, made, config).readers());
        boolean signsIn = arguments.stream().anyMatch(argument -> !(argument.value() instanceof Value.Null))
                || !found.faults().isEmpty()
                || !found.all(Trait.ReturnsToAppId.class).isEmpty()
                || !ids.isEmpty()
                || !found.inUse(Library.Flow.NATIVE).isEmpty()
                || !found.inUse(Library.Flow.PLAY_SERVICES).isEmpty()
                || Libraries.ALL.stream()
                        .flatMap(library -> library.all(Trait.Sign.class).stream())
                        .anyMatch(sign -> mentions(sign.text()));
        AppCode code = new AppCode(
                target.app().framework(), List.copyOf(ids), found, redirects, Set.of(), List.of(), null, null);
        return new Result(code, List.copyOf(unknowns), signsIn, index.anyFile(file -> target.owns(file, index.tree())));
    }

    private boolean isShown(Library library) {
        return library.all(Trait.Dependency.class).stream()
                        .anyMatch(dependency -> target.settings().hasArtifact(dependency.name()))
                || library.all(Trait.Word.class).stream()
                        .filter(word -> word.platform() == null || word.platform() == target.platform())
                        .flatMap(word -> index.sites(target, word.text()))
                        .anyMatch(
                                site -> SignInCalls.isWrittenFor(library.framework(), CodeIndex.language(site.file())));
    }

    private boolean mentions(String word) {
        return index.sites(target, word).findAny().isPresent();
    }

    /** Keys whose name says what they are for, as in the call of a wrapper or a less common plugin. */
    private List<Argument> parameters() {
        return Stream.of("webClientId", "serverClientId", "iosClientId")
                .filter(name -> !name.startsWith("ios") || !target.isAndroid())
                .flatMap(name -> index.sites(target, name)
                        .filter(site -> site.at(1).is(":")
                                && !Texts.lower(site.at(2).text()).equals("string")
                                && !ProjectTree.name(site.file()).matches("firebase_options.*|capacitor\\.config.*")
                                && constants.reach(site) != Conditions.Reach.NO)
                        .map(site -> new Argument(
                                name.startsWith("ios") ? Purpose.IOS_CLIENT : Purpose.webClientOn(target.platform()),
                                name,
                                constants.evaluate(site.file(), site.tokens(), site.index() + 2),
                                site,
                                true)))
                .toList();
    }

    private void take(Argument argument) {

        Location call =
                index.tree().at(argument.site().file(), argument.site().at(0).line());
        if (argument.purpose() == Purpose.IOS_CLIENT_FILE) {
            if (!(argument.value() instanceof Value.Null)) {
                unknowns.add(new SourceVariant.Unknown(
                        Setting.IOS_CLIENT,
                        "The iOS client is in the file that " + argument.name() + " names at " + call + ".",
                        call));
            }
            return;
        }
        List<Value> options = argument.value().options().stream()
                .map(ClientIdFinder::withoutPlaceholder)
                .toList();
        Value.Unknown unknown = options.stream()
                .flatMap(option -> option.doubt().stream())
                .findFirst()
                .orElse(null);
        if (unknown != null) {
            Setting setting =
                    argument.purpose().isWebClient() || target.isAndroid() ? Setting.WEB_CLIENT : Setting.IOS_CLIENT;
            unknowns.add(new SourceVariant.Unknown(
                    setting,
                    "The " + argument.name() + " passed at " + call + " depends on " + unknown.cause() + ".",
                    call));
            return;
        }
        boolean ios = argument.purpose() == Purpose.IOS_CLIENT;
        boolean sure = argument.sure()
                && options.size() == 1
                && (ios || argument.purpose().isWebClient());
        Origin passed = ios ? Origin.PASSED_AS_IOS : Origin.PASSED_AS_WEB;
        Origin origin = sure ? passed : origin(argument.site().file());
        for (Value option : options) {
            if (option.asText().equals(Optional.of("autoDetect"))) {
                libraries.addAll(List.of(
                        Libraries.of(SignInLibrary.AUTO_DETECT), Libraries.of(SignInLibrary.REACT_NATIVE_PAID)));
            } else if (option instanceof Value.Text text && !text.text().isEmpty()) {
                add(text, origin, ios && !sure ? "iosClientId" : argument.name());
            }
        }
    }

    /** A request of AppAuth's kind counts if it is surely sent with a client of Google's, and not for a site. */
    private void take(Argument argument, Optional<String> redirect) {
        if (argument.sure()
                && argument.value() instanceof Value.Text client
                && Names.numberInClientId(client.text()).isPresent()
                && redirect.filter(uri -> uri.matches("(?i)https?:.*")).isEmpty()) {
            ids.removeIf(found -> found.id().equals(client.text())
                    && found.origin() != Origin.PASSED_AS_WEB
                    && found.origin() != Origin.PASSED_AS_IOS
                    && client.location().equals(found.location()));
            add(client, Origin.PASSED_TO_BROWSER, null);
            redirect.filter(uri -> !redirects.contains(uri)).ifPresent(redirects::add);
        }
    }

    /** A variables file that is committed often holds a stand-in, or else something secret that must not be shown. */
    private static Value withoutPlaceholder(Value value) {
        if (!(value instanceof Value.Text text) || text.text().matches("(?s).*[0-9]-\\w++\\.apps\\..*")) {
            return value;
        }
        String file = text.location().file();
        return Language.of(file).isPresent() || file.endsWith(".xml")
                ? value
                : new Value.Unknown(text.location() + ", which holds no client ID", text.location());
    }

    private void add(Value.Text text, Origin origin, @Nullable String name) {
        ids.add(FoundClientId.at(
                text.location(),
                text.text().startsWith("GOCSPX-") ? "GOCSPX-… (a client secret)" : text.text(),
                origin,
                name));
    }

    private static Origin origin(Path file) {
        return switch (CodeIndex.language(file)) {
            case DART -> Origin.DART;
            case JAVASCRIPT -> Origin.JAVASCRIPT;
            default -> Origin.COMPILED;
        };
    }

    private void configured(CapacitorConfig config, List<Argument> arguments) {
        boolean passed = arguments.stream()
                .anyMatch(argument -> argument.sure()
                        && argument.purpose() != Purpose.IOS_WEB_CLIENT
                        && !(argument.value() instanceof Value.Null));
        for (Library library : List.copyOf(libraries)) {

            List<Trait.OnIos> onIos = target.isAndroid() ? List.of() : library.all(Trait.OnIos.class);
            if (!passed && target.isAndroid()) {
                library.all(Trait.OnAndroid.class)
                        .forEach(order -> first(config, order.webClient(), Setting.WEB_CLIENT));
            }
            if (!passed) {
                first(config, onIos.stream().map(Trait.OnIos::client).toList(), Setting.IOS_CLIENT);
            }
            onIos.stream().limit(1).forEach(order -> first(config, order.webClient(), Setting.WEB_CLIENT));
        }
    }

    /** Takes the first of these that the config file sets. */
    private void first(CapacitorConfig config, List<IdSource> order, Setting setting) {
        IdSource source = order.stream()
                .filter(each -> each.kind() == IdSource.Kind.CONFIG && !(config.at(each.key()) instanceof Value.Null))
                .findFirst()
                .orElse(null);
        if (source == null) {
            return;
        }
        Value value = config.at(source.key());
        value.doubt()
                .ifPresent(unknown -> unknowns.add(new SourceVariant.Unknown(
                        setting,
                        source.name() + " in " + index.tree().shown(config.file()) + " depends on " + unknown.cause()
                                + ".",
                        unknown.location())));
        if (value instanceof Value.Text text) {
            add(text, setting == Setting.IOS_CLIENT ? Origin.PASSED_AS_IOS : Origin.ASSET, source.name());
        }
    }

    private void loose() {
        for (Path file : index.filesWith("googleusercontent", target).toList()) {
            if (!ProjectTree.name(file).matches("firebase_options.*|(capacitor|app)\\.config.*")) {
                Site.all(file, index.tokens(file), token -> token.kind() == Token.Kind.STRING)
                        .forEach(this::literal);
            }
        }
        if (target.isAndroid() && libraries.stream().anyMatch(library -> library.flow() == Library.Flow.BROWSER)) {
            // AppAuth's own demo keeps its settings there, and many apps have copied that.
            index.tree().under(target.app().folder()).stream()
                    .filter(file ->
                            BUNDLED_JSON.matcher(index.tree().relative(file)).matches())
                    .filter(file -> !index.tree().textOrEmpty(file).contains("oauth_client"))
                    .forEach(file -> Site.all(file, index.tokens(file), token -> token.kind() == Token.Kind.STRING)
                            .forEach(this::literal));
        }
        for (String name : target.settings().names()) {
            Stream.of(target.settings().buildConfig(name), target.settings().resource(name))
                    .filter(value -> value != null && !name.equals("default_web_client_id"))
                    .forEach(value -> setting(requireNonNull(value), name));
        }
        if (target.app().framework() != Framework.NATIVE) {
            target.app()
                    .env()
                    .keys()
                    .forEach(key -> setting(
                            target.variable(key, index.tree().at(target.app().folder(), 1)), key));
        }
    }

    private void literal(Site site) {
        String text = Site.text(site.at(0));
        if (REDIRECT.matcher(text).matches()) {
            redirects.add(text);
        } else if (Names.numberInClientId(text).isPresent() && constants.reach(site) != Conditions.Reach.NO) {
            add(
                    new Value.Text(text, index.tree().at(site.file(), site.at(0).line())),
                    isBesideLoopback(site) ? Origin.PASSED_TO_LOOPBACK : origin(site.file()),
                    site.at(-2).isName() && !site.at(-2).is("String")
                            ? site.at(-2).text()
                            : null);
        }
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

    private void setting(Value value, String name) {
        if (value instanceof Value.Text text && text.text().endsWith(SUFFIX)) {
            add(text, Origin.RESOURCE, name);
        }
    }
}
