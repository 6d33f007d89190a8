package whorl.source.code;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.model.Location;
import whorl.model.SourceVariant;
import whorl.source.script.Token;

/** Finds a Swift or Dart app that signs in, while each of its set-up calls stands where nothing runs it. */
record UnrunSetUp(CodeIndex index, Target target, Constants constants) {
    /** Other names may be a protocol's, which a framework calls. */
    private static final Pattern OWN_FUNCTION = Pattern.compile("(?i)(config|setup|init|start|prepare).*");

    private static final Pattern LAUNCH_LABEL = Pattern.compile("(?i)(did|will)Finish\\w*Launch\\w*");
    private static final Pattern GOOGLE = Pattern.compile("(?i).*(signin|google).*");
    private static final int LONGEST_HEAD = 12;
    private static final int MOST_CALLERS = 2;

    List<SourceVariant.Unknown> find(List<SignInCalls.Found> calls) {
        Stream<Optional<SourceVariant.Unknown>> gaps =
                switch (target.app().framework()) {
                    case FLUTTER -> Stream.of(firebaseInDart(), googleInDart(calls));
                    case NATIVE -> target.isAndroid() ? Stream.empty() : inSwift();
                    default -> Stream.empty();
                };
        return gaps.flatMap(Optional::stream).toList();
    }

    private Optional<SourceVariant.Unknown> firebaseInDart() {
        return index.mentions(target, "GoogleAuthProvider") && index.mentions(target, "runApp")
                ? ifNoneRuns(
                        "Firebase.initializeApp", calls("initializeApp"), new UnusedFunctions(index, target)::enclose)
                : Optional.empty();
    }

    /**
     * For an app that keeps GoogleSignIn.instance in one file and signs in from another. The library's switch covers
     * the rest.
     */
    private Optional<SourceVariant.Unknown> googleInDart(List<SignInCalls.Found> found) {
        if (!target.isAndroid()
                || found.stream().anyMatch(call -> call.call().name().equals("authenticate"))
                || index.sites(target, "GoogleSignIn")
                        .noneMatch(site -> site.at(2).is("instance"))) {
            return Optional.empty();
        }
        UnusedFunctions unused = new UnusedFunctions(index, target);
        if (calls("initialize")
                .anyMatch(site -> (isOnGoogle(site)
                                || !index.sites(site.file(), "GoogleSignIn").isEmpty())
                        && !unused.enclose(site))) {
            return Optional.empty();
        }
        return calls("authenticate")
                .filter(site -> isOnGoogle(site) && !unused.enclose(site))
                .findFirst()
                .map(site ->
                        gap(site, "The code at %s signs in, but no code was found that runs GoogleSignIn.initialize."));
    }

    private static boolean isOnGoogle(Site call) {
        return GOOGLE.matcher(call.at(-2).text()).matches()
                || (call.at(-3).is(".") && GOOGLE.matcher(call.at(-4).text()).matches());
    }

    private Stream<Optional<SourceVariant.Unknown>> inSwift() {
        boolean signsIn =
                Stream.concat(calls("signIn").filter(this::isBesideGoogle), index.sites(target, "GIDSignInButton"))
                                .anyMatch(site -> !isNeverRun(site))
                        || index.mentions(target, "GoogleAuthProvider");
        if (!signsIn || !(index.mentions(target, "WindowGroup") || index.mentions(target, "UIApplicationDelegate"))) {
            return Stream.empty();
        }
        Stream<Site> clients = Stream.of("configuration", "clientID")
                .flatMap(name -> index.sites(target, name))
                .filter(site -> site.at(-1).is(".") && site.at(1).is("=") && isBesideGoogle(site));
        // Firebase takes the token, or gives the client.
        boolean needsFirebase = index.mentions(target, "GoogleAuthProvider")
                || calls("app").anyMatch(site -> site.at(-2).is("FirebaseApp"));
        Stream<Site> starts = calls("configure").filter(site -> site.at(-2).is("FirebaseApp") && needsFirebase);
        return Stream.of(
                ifNoneRuns("The set-up of GIDSignIn", clients, this::isNeverRun),
                ifNoneRuns("FirebaseApp.configure", starts, this::isNeverRun));
    }

    private boolean isBesideGoogle(Site site) {
        return !index.sites(site.file(), "GIDSignIn").isEmpty();
    }

    private boolean isInUnattachedDelegate(Site site) {
        return index.mentions(target, "WindowGroup")
                && !index.mentions(target, "UIApplicationDelegateAdaptor")
                && functionsAround(site).anyMatch(name -> name.at(0).is("application"));
    }

    private boolean isNeverRun(Site site) {
        return isNeverRun(site, MOST_CALLERS);
    }

    private boolean isNeverRun(Site site, int callers) {
        return isInUnattachedDelegate(site)
                || functionsAround(site).anyMatch(name -> isMisspeltLaunchMethod(name) || isUncalled(name, callers));
    }

    /** Swift only warns of a method that nearly matches an optional one of its protocol. */
    private static boolean isMisspeltLaunchMethod(Site name) {
        List<Token> parameters = name.at(1).inner();
        return name.at(0).is("application")
                && parameters.stream()
                        .anyMatch(token -> LAUNCH_LABEL.matcher(token.text()).matches())
                && parameters.stream()
                        .noneMatch(token -> token.is("didFinishLaunchingWithOptions")
                                || token.is("willFinishLaunchingWithOptions"));
    }

    private boolean isUncalled(Site name, int callers) {
        List<String> modifiers = IntStream.rangeClosed(2, 5)
                .takeWhile(back -> !name.at(-back).is("{"))
                .mapToObj(back -> name.at(-back).text().replace("@", ""))
                .toList();
        return (modifiers.contains("private")
                        || OWN_FUNCTION.matcher(name.at(0).text()).matches())
                && Stream.of("override", "objc", "IBAction").noneMatch(modifiers::contains)
                && index.sites(target, name.at(0).text())
                        .allMatch(use -> use.isAt(name)
                                || use.at(-2).is("FirebaseApp")
                                || (callers > 0 && isNeverRun(use, callers - 1)));
    }

    /** The name of each Swift function whose body holds the place. */
    private static Stream<Site> functionsAround(Site site) {
        return Stream.iterate(site.outer(), Objects::nonNull, Site::outer)
                .filter(body -> body.at(0).is("{"))
                .flatMap(body -> IntStream.rangeClosed(1, LONGEST_HEAD)
                        .mapToObj(back -> body.moved(-back))
                        .takeWhile(head -> !head.at(0).is("{"))
                        .filter(head -> head.at(-1).is("func"))
                        .limit(1));
    }

    private Stream<Site> calls(String name) {
        return index.sites(target, name)
                .filter(site ->
                        site.at(-1).is(".") && site.at(1).is("(") && constants.reach(site) != Conditions.Reach.NO);
    }

    private Optional<SourceVariant.Unknown> ifNoneRuns(String what, Stream<Site> places, Predicate<Site> neverRuns) {
        List<Site> all = places.toList();
        return all.stream()
                .findFirst()
                .filter(first -> all.stream().allMatch(neverRuns))
                .map(first -> gap(
                        first, what + " at %s is in a function that nothing seems to call before the app signs in."));
    }

    private SourceVariant.Unknown gap(Site site, String message) {
        Location at = index.tree().at(site.file(), site.at(0).line());
        return new SourceVariant.Unknown(SourceVariant.Setting.LIBRARY_USE, message.formatted(at), at);
    }
}
