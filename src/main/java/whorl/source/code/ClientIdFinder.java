package whorl.source.code;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import whorl.source.internal.packages.Packages;
import whorl.source.script.Language;
import whorl.source.script.Value;
import whorl.source.script.Values;

/**
 * Finds the client IDs that one variant's code passes. Where no known call is found, it takes those that lie around.
 */
public final class ClientIdFinder {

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

    /** A doubt where the code starts Firebase in another project than that of these clients. */
    public static Optional<SourceVariant.Unknown> otherFirebaseProject(
            CodeIndex index, Target target, List<FoundClientId> ids) {
        return new FirebaseOptionsInCode(index, target).ofAnotherProject(ids);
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
        IdleLibraries idle = new IdleLibraries(index, target);
        if (!made.isEmpty()) {
            libraries.removeIf(idle::isPluginThatNothingImports);
        }
        for (SignInCalls.Found call : made) {
            libraries.add(call.library());
            if (!call.library().all(Trait.ReturnsToAppId.class).isEmpty()) {
                takeRedirect(call);
            }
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
        arguments.forEach(argument -> take(argument, arguments));
        CapacitorConfig config = CapacitorConfig.of(index.tree(), target).orElse(null);
        if (config != null) {
            configured(config, arguments);
        }
        takeLoose(called, made, arguments);
        unknowns.addAll(new MissingPackages(index, target).find(made));
        new UnrequestedToken(index, target).find().ifPresent(unknowns::add);
        new CodeForAnotherVersion(index, target, constants).find().ifPresent(unknowns::add);
        unknowns.addAll(new UnrunSetUp(index, target, constants).find(made));
        unknowns.addAll(new FaultyArguments(index, target, constants).find(made));
        declared.inUse(Library.Flow.NATIVE).stream()
                .filter(libraries::contains)
                .forEach(library -> idle.ifNeverCalled(library, made).ifPresent(unknowns::add));
        requests.forEach(request ->
                take(request.get(0), request.get(1).value().likeliest().asText().filter(uri -> uri.contains(":"))));
        AppLibraries found =
                AppLibraries.read(libraries, target.platform(), new SourceSetUp(calls, made, config).readers());
        boolean signsIn = arguments.stream().anyMatch(argument -> !(argument.value() instanceof Value.Null))
                || !found.faults().isEmpty()
                || !found.all(Trait.ReturnsToAppId.class).isEmpty()
                || !ids.isEmpty()
                || !found.inUse(Library.Flow.NATIVE).isEmpty()
                || !found.inUse(Library.Flow.PLAY_SERVICES).isEmpty()
                || Libraries.ALL.stream()
                        .flatMap(library -> library.all(Trait.Sign.class).stream())
                        .anyMatch(sign -> mentions(sign.text()));
        if (signsIn) {
            idle.ifOnlyInWebView(made).ifPresent(unknowns::add);
        }
        AppCode code = new AppCode(
                target.app().framework(),
                List.copyOf(ids),
                found.with(WebUseFinder.beside(index, target)),
                redirects,
                Set.of(),
                List.of(),
                null,
                null);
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

    /** Expo's hook returns to the app's ID, unless it is given an address, or options with a native one. */
    private void takeRedirect(SignInCalls.Found call) {
        Value given = call.option("redirectUri");
        Value options = call.arguments().argument(1);
        Value uri = given instanceof Value.Null && !(options instanceof Value.Null) ? options.member("native") : given;
        Location at = call.arguments().location();
        text(
                        target.isAndroid() ? Setting.LIKELY_WEB_CLIENT : Setting.LIKELY_IOS_CLIENT,
                        "The redirect passed at " + at,
                        uri,
                        at)
                .map(Value.Text::text)
                .filter(address -> !redirects.contains(address))
                .ifPresent(redirects::add);
    }

    private boolean mentions(String word) {
        return index.mentions(target, word);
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
                                Values.likely(
                                        constants.evaluate(site.moved(2)),
                                        new Value.Unknown(
                                                "a call that Whorl does not know",
                                                index.tree()
                                                        .at(
                                                                site.file(),
                                                                site.at(0).line()))),
                                site,
                                constants.reach(site))))
                .toList();
    }

    /**
     * With no known call, all of them. Else those that go to another call, or the only one where a call's own is
     * unknown.
     */
    private void takeLoose(boolean called, List<SignInCalls.Found> made, List<Argument> arguments) {
        LooseIds loose = new LooseIds(index, target, constants);
        if (!called) {
            boolean inJson = target.isAndroid()
                    && libraries.stream().anyMatch(library -> library.flow() == Library.Flow.BROWSER);
            ids.addAll(loose.inCode(inJson));
            ids.addAll(loose.inSettings());
            redirects.addAll(loose.redirects(inJson));
            doubtIfNoCodeShowsAFlow();
            return;
        }
        Set<String> passed = arguments.stream()
                .flatMap(argument -> argument.value().options().stream())
                .flatMap(option -> option.asText().stream())
                .collect(toSet());
        boolean lacking = target.isAndroid()
                && passed.isEmpty()
                && unknowns.stream().anyMatch(unknown -> unknown.setting() == Setting.WEB_CLIENT);
        List<FoundClientId> others =
                lacking && loose.inCode(false).size() == 1 ? loose.inCode(false) : loose.passedElsewhere(made);
        others.stream().filter(found -> !passed.contains(found.id())).forEach(ids::add);
    }

    /**
     * Expo and Capacitor make a scheme of the app's ID by themselves, so an ID that lies beside it shows no working
     * browser flow.
     */
    private void doubtIfNoCodeShowsAFlow() {
        if (target.app().framework() == Framework.NATIVE || !libraries.isEmpty() || !redirects.isEmpty()) {
            return;
        }
        ids.stream()
                .flatMap(found -> Stream.ofNullable(found.location()))
                .findFirst()
                .ifPresent(at -> {
                    String message = "The client ID at " + at
                            + " goes to no sign-in library that Whorl knows, so it may not be the one that a build uses.";
                    unknowns.add(new SourceVariant.Unknown(
                            target.isAndroid() ? Setting.LIKELY_WEB_CLIENT : Setting.LIKELY_IOS_CLIENT, message, at));
                    // That library may sign in through a browser, where the key plays no part.
                    unknowns.add(new SourceVariant.Unknown(Setting.NATIVE_SIGN_IN, message, at));
                });
    }

    private Location placeOf(Argument argument) {
        return index.tree().at(argument.site().file(), argument.site().at(0).line());
    }

    /** Its value, lowered where the variant may never get to the call, or to another one that passes something else. */
    private Value graded(Argument argument, List<Argument> all) {
        Value value = Values.map(argument.value(), ClientIdFinder::withoutPlaceholder);
        boolean rival = all.stream()
                .anyMatch(other -> other.purpose() == argument.purpose()
                        && !other.value().asText().equals(argument.value().asText()));
        boolean open =
                argument.reach() == Conditions.Reach.MAYBE || (argument.reach() == Conditions.Reach.BRANCH && rival);
        return open && !(value instanceof Value.Null)
                ? Values.likely(
                        value,
                        new Value.Unknown("whether that code runs, which Whorl cannot decide", placeOf(argument)))
                : value;
    }

    private void take(Argument argument, List<Argument> all) {
        Location call = placeOf(argument);
        Value value = graded(argument, all);
        Setting setting =
                argument.purpose().isWebClient() || target.isAndroid() ? Setting.WEB_CLIENT : Setting.IOS_CLIENT;
        if (argument.purpose() == Purpose.IOS_CLIENT_FILE && !(value instanceof Value.Null)) {
            unknowns.add(new SourceVariant.Unknown(
                    setting,
                    "The iOS client is in the file that " + argument.name() + " names at " + call + ".",
                    call));
            return;
        }
        Value.Text id = text(setting, "The " + argument.name() + " passed at " + call, value, call)
                .orElse(null);
        if (id == null
                && value instanceof Value.Text empty
                && (target.isAndroid() || setting == Setting.IOS_CLIENT)
                && target.app().framework() == Framework.NATIVE) {
            id = empty; // Google's libraries take it as it is, where a plugin falls back on its next source
        }
        if (id != null && id.text().equals("autoDetect")) {
            libraries.addAll(
                    List.of(Libraries.of(SignInLibrary.AUTO_DETECT), Libraries.of(SignInLibrary.REACT_NATIVE_PAID)));
        } else if (id != null && argument.purpose() == Purpose.ANDROID_BROWSER_CLIENT) {
            if (Names.numberInClientId(id.text()).isPresent()) {
                add(id, Origin.PASSED_TO_BROWSER, argument.name());
            } else {
                unknowns.add(new SourceVariant.Unknown(
                        setting,
                        "The " + argument.name() + " passed at " + call
                                + " is no client ID. It takes the app's Android client.",
                        call));
            }
        } else if (id != null) {
            add(id, passedAs(setting, value), argument.name());
        }
    }

    private static Origin passedAs(Setting setting, Value value) {
        if (value.doubt().isPresent()) {
            return setting == Setting.IOS_CLIENT ? Origin.LIKELY_AS_IOS : Origin.LIKELY_AS_WEB;
        }
        return setting == Setting.IOS_CLIENT ? Origin.PASSED_AS_IOS : Origin.PASSED_AS_WEB;
    }

    /** The proved or likely ID, if it is set. What is assumed or unknown of it is recorded. */
    private Optional<Value.Text> text(Setting setting, String what, Value value, Location at) {
        Optional<Value.Text> id =
                value.likeliest() instanceof Value.Text text && !text.text().isEmpty()
                        ? Optional.of(text)
                        : Optional.empty();
        value.doubt()
                .ifPresent(reason -> unknowns.add(new SourceVariant.Unknown(
                        id.isPresent() ? setting.likely() : setting,
                        what + " depends on " + reason.cause() + "."
                                + id.map(text -> " Whorl assumed the value at " + text.location() + ".")
                                        .orElse(""),
                        at)));
        return id;
    }

    /**
     * A request of AppAuth's kind counts if it is sent with a client of Google's. One that returns to a site needs a
     * web client.
     */
    private void take(Argument argument, Optional<String> redirect) {
        Value value = graded(argument, List.of());
        if (!(value.likeliest() instanceof Value.Text client)
                || Names.numberInClientId(client.text()).isEmpty()) {
            return;
        }
        text(
                target.isAndroid() ? Setting.WEB_CLIENT : Setting.IOS_CLIENT,
                "The client passed at " + placeOf(argument),
                value,
                placeOf(argument));
        ids.removeIf(found -> found.id().equals(client.text())
                && !found.origin().isPassedAsWeb()
                && !found.origin().isPassedAsIos()
                && client.location().equals(found.location()));
        if (redirect.filter(uri -> uri.startsWith("https:")).isPresent()) {
            add(client, passedAs(Setting.WEB_CLIENT, value), null);
        } else if (redirect.filter(uri -> uri.startsWith("http:")).isPresent()) {
            add(client, Origin.PASSED_TO_LOOPBACK, null);
        } else {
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

    private void configured(CapacitorConfig config, List<Argument> arguments) {
        boolean passed = arguments.stream()
                .anyMatch(argument -> argument.value().doubt().isEmpty()
                        && argument.reach() != Conditions.Reach.MAYBE
                        && argument.purpose() != Purpose.IOS_WEB_CLIENT
                        && !(argument.value() instanceof Value.Null));
        for (Library library : List.copyOf(libraries)) {

            List<Trait.OnIos> onIos = target.isAndroid() ? List.of() : library.all(Trait.OnIos.class);
            if (!passed && target.isAndroid()) {
                library.all(Trait.OnAndroid.class)
                        .forEach(order -> first(library, config, order.webClient(), Setting.WEB_CLIENT));
            }
            if (!passed) {
                first(library, config, onIos.stream().map(Trait.OnIos::client).toList(), Setting.IOS_CLIENT);
            }
            onIos.stream().limit(1).forEach(order -> first(library, config, order.webClient(), Setting.WEB_CLIENT));
        }
    }

    /** Takes the first of these that the config file sets and the installed version reads. */
    private void first(Library library, CapacitorConfig config, List<IdSource> order, Setting setting) {
        IdSource source = order.stream()
                .filter(each -> each.kind() == IdSource.Kind.CONFIG && !(config.at(each.key()) instanceof Value.Null))
                .filter(each -> each.since().isEmpty()
                        || !Packages.in(index.tree(), target.app().folder())
                                .isKeptBelow(
                                        library.all(Trait.Dependency.class)
                                                .get(0)
                                                .name(),
                                        each.since()))
                .findFirst()
                .orElse(null);
        if (source == null) {
            return;
        }
        Value value = config.at(source.key());
        text(setting, source.name() + " in " + index.tree().shown(config.file()), value, config.placeOf(source.key()))
                .ifPresent(id -> add(
                        id, setting == Setting.IOS_CLIENT ? passedAs(setting, value) : Origin.ASSET, source.name()));
    }
}
