package whorl.source.code;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.libraries.internal.Library;
import whorl.model.Location;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.source.script.Token;
import whorl.source.script.Value;

/** Finds arguments beside the client ID with which a sign-in cannot succeed. */
record FaultyArguments(CodeIndex index, Target target, Constants constants) {
    /** Every other scope of Google's is an address. */
    private static final Set<String> SHORT_SCOPES = Set.of("openid", "email", "profile");

    List<SourceVariant.Unknown> find(List<SignInCalls.Found> calls) {
        return Stream.of(scopes(calls), oneTapRequests(), gamesOption(), swappedTokens())
                .flatMap(gaps -> gaps.limit(1))
                .toList();
    }

    /** A browser library's request may go to another provider, with scopes of its own. */
    private Stream<SourceVariant.Unknown> scopes(List<SignInCalls.Found> calls) {
        return calls.stream()
                .filter(call -> call.library().flow() != Library.Flow.BROWSER)
                .flatMap(call -> call.option("scopes").likeliest().asList().stream())
                .flatMap(scope -> scope instanceof Value.Text text ? Stream.of(text) : Stream.empty())
                .filter(scope -> Stream.of(scope.text().split(" "))
                        .anyMatch(name -> !name.isEmpty() && !SHORT_SCOPES.contains(name) && !name.contains("://")))
                .map(scope -> gap(
                        "The scope \"" + scope.text() + "\" at " + scope.location()
                                + " is not openid, email, profile or an address such as"
                                + " https://www.googleapis.com/auth/drive.file. Google refuses a scope that it"
                                + " does not know.",
                        scope.location()));
    }

    /** One request that is switched on is enough, since an app may keep another for passwords alone. */
    private Stream<SourceVariant.Unknown> oneTapRequests() {
        if (reached("setSupported")
                .anyMatch(site -> !isForPasswords(site)
                        && !Token.at(site.at(1).inner(), 0).is("false"))) {
            return Stream.empty();
        }
        return reached("GoogleIdTokenRequestOptions")
                .filter(site -> site.at(2).is("builder") || site.at(2).is("Builder"))
                .map(this::placeOf)
                .map(at -> gap(
                        "The GoogleIdTokenRequestOptions at " + at
                                + " lack setSupported(true), so One Tap offers no Google account.",
                        at));
    }

    private static boolean isForPasswords(Site setter) {
        return setter.at(-5).is("PasswordRequestOptions");
    }

    private Stream<SourceVariant.Unknown> gamesOption() {
        String why = target.isAndroid()
                ? "which needs a Play Games set-up that the source does not prove."
                : "which google_sign_in refuses on iOS.";
        return reached("SignInOption")
                .filter(site -> site.at(-2).is("signInOption") && site.at(2).is("games"))
                .map(this::placeOf)
                .map(at -> gap("The code at " + at + " asks for SignInOption.games, " + why, at));
    }

    /** Firebase's credential takes the ID token first, or under a name that says so. */
    private Stream<SourceVariant.Unknown> swappedTokens() {
        return reached("GoogleAuthProvider")
                .filter(site -> site.at(2).is("credential") || site.at(2).is("getCredential"))
                .filter(site -> {
                    List<String> words = idTokenArgument(site.at(3).inner()).stream()
                            .map(token -> Texts.lower(token.text()).replace("_", ""))
                            .toList();
                    return !words.contains("idtoken")
                            && words.stream().anyMatch(word -> word.matches("(get)?(accesstoken|serverauthcode)"));
                })
                .map(this::placeOf)
                .map(at -> gap(
                        "The code at " + at + " seems to give GoogleAuthProvider an access token or a server code"
                                + " in the place of the ID token. Firebase refuses such a credential.",
                        at));
    }

    private static List<Token> idTokenArgument(List<Token> arguments) {
        int start = 0;
        if (Token.at(arguments, 1).is(":") || Token.at(arguments, 1).is("=")) {
            start = IntStream.range(0, arguments.size())
                    .filter(i ->
                            (arguments.get(i).is("idToken") || arguments.get(i).is("withIDToken"))
                                    && (i == 0 || arguments.get(i - 1).is(",")))
                    .map(i -> i + 2)
                    .findFirst()
                    .orElse(arguments.size());
        }
        return arguments.stream().skip(start).takeWhile(token -> !token.is(",")).toList();
    }

    private Stream<Site> reached(String word) {
        return index.sites(target, word).filter(site -> constants.reach(site) != Conditions.Reach.NO);
    }

    private Location placeOf(Site site) {
        return index.tree().at(site.file(), site.at(0).line());
    }

    private static SourceVariant.Unknown gap(String message, Location at) {
        return new SourceVariant.Unknown(SourceVariant.Setting.LIBRARY_USE, message, at);
    }
}
