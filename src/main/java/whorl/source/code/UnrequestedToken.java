package whorl.source.code;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.model.Framework;
import whorl.model.Location;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.Setting;
import whorl.source.script.Token;

/** Finds Android code that takes an ID token from GoogleSignIn, whose options never ask for one. */
record UnrequestedToken(CodeIndex index, Target target) {
    /** The call that asks for it, and the other ways to get one. */
    private static final List<String> REQUESTS = List.of(
            "requestIdToken",
            "setServerClientId",
            "GetSignInWithGoogleOption",
            "GetSignInIntentRequest",
            "GoogleBuilder",
            "GoogleAuthUtil",
            "GoogleAuthCredentials",
            "AuthorizationService");

    Optional<SourceVariant.Unknown> find() {
        if (!target.isAndroid()
                || target.app().framework() != Framework.NATIVE
                || REQUESTS.stream().anyMatch(word -> index.mentions(target, word))) {
            return Optional.empty();
        }
        return index.sites(target, "GoogleSignInOptions")
                .filter(site -> site.at(2).is("Builder"))
                .findFirst()
                .flatMap(options -> uses().findFirst()
                        .map(use -> new SourceVariant.Unknown(
                                Setting.ID_TOKEN,
                                "The code at " + placeOf(use) + " needs an ID token, but the GoogleSignInOptions at "
                                        + placeOf(options)
                                        + " do not call requestIdToken. Without that call the account's token is null.",
                                placeOf(options))));
    }

    /** A Firebase user's getIdToken takes an argument, and is another token. */
    private Stream<Site> uses() {
        Stream<Site> reads = Stream.of("idToken", "getIdToken")
                .flatMap(word -> index.sites(target, word))
                .filter(site -> (site.at(-1).is(".") || site.at(-1).is("?."))
                        && (!site.at(1).is("(") || site.at(1).inner().isEmpty())
                        && index.tree().textOrEmpty(site.file()).contains("GoogleSignIn"));
        return Stream.concat(
                reads,
                index.sites(target, "GoogleAuthProvider")
                        .filter(site -> site.at(2).is("getCredential")
                                && !Token.at(site.at(3).inner(), 0).is("null")));
    }

    private Location placeOf(Site site) {
        return index.tree().at(site.file(), site.at(0).line());
    }
}
