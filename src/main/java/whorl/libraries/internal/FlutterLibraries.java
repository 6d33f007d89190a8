package whorl.libraries.internal;

import static whorl.libraries.internal.Call.Parameter.at;
import static whorl.libraries.internal.Call.Parameter.named;
import static whorl.libraries.internal.IdSource.CODE;
import static whorl.libraries.internal.IdSource.DEFAULT_RESOURCE;
import static whorl.libraries.internal.IdSource.FIREBASE_PLIST;
import static whorl.libraries.internal.IdSource.INFO_PLIST;
import static whorl.libraries.internal.Purpose.ANDROID_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.OAUTH_CLIENT;
import static whorl.libraries.internal.Purpose.REDIRECT;

import java.util.ArrayList;
import java.util.List;
import whorl.libraries.internal.Library.Flow;
import whorl.libraries.internal.Trait.Advice;
import whorl.libraries.internal.Trait.Dependency;
import whorl.libraries.internal.Trait.Flag;
import whorl.libraries.internal.Trait.LogMarks;
import whorl.libraries.internal.Trait.LosesResource;
import whorl.libraries.internal.Trait.Mark;
import whorl.libraries.internal.Trait.OnAndroid;
import whorl.libraries.internal.Trait.OnIos;
import whorl.libraries.internal.Trait.Released;
import whorl.libraries.internal.Trait.Replaces;
import whorl.model.Framework;
import whorl.model.Platform;
import whorl.model.SignInLibrary;

final class FlutterLibraries {
    private static final String PASS =
            "as serverClientId to GoogleSignIn.instance.initialize (to GoogleSignIn() before version 7)";

    private static final Call INITIALIZE = Call.of(
                    "GoogleSignIn.initialize",
                    named(ANDROID_WEB_CLIENT, "serverClientId"),
                    named(IOS_WEB_CLIENT, "serverClientId"),
                    named(IOS_CLIENT, "clientId"))
            .as(Call.Form.INSTANCE_CALL);
    // An app on version 6 may have an authenticate of its own, but has no instance.
    private static final Call AUTHENTICATE =
            Call.of("GoogleSignIn.authenticate").as(Call.Form.INSTANCE_CALL).inFilesWith("GoogleSignIn.instance");

    private static final Library VERSION_6 = googleSignIn(
            "google_sign_in 6",
            new Released(SignInLibrary.FLUTTER_6),
            new Dependency("google_sign_in", "", "7"),
            new Mark("clientId is not supported on Android"),
            Call.of(
                    "GoogleSignIn",
                    named(ANDROID_WEB_CLIENT, "serverClientId", "clientId"),
                    named(IOS_WEB_CLIENT, "serverClientId"),
                    named(IOS_CLIENT, "clientId")));

    static final List<Library> ALL = List.of(
            googleSignIn(
                    "google_sign_in 7",
                    new Released(SignInLibrary.FLUTTER_7),
                    new Dependency("google_sign_in", "7", ""),
                    new Mark("serverClientId must be provided on Android"),
                    new LogMarks("platformexception", "flutter", "[firebase_auth/", "googlesigninexception"),
                    Message.of(
                            "web_client_id_missing",
                            "serverclientid must be provided",
                            "credentialmanager requires a serverclientid"),
                    Message.of("credential_provider_missing", "credential manager not supported")
                            .because("playServices"),
                    Message.of("client_id_missing", "clientid not set. either set it on")
                            .because("flutterWebClient"),
                    Message.of("platform_unsupported", "serverclientid is not supported on web")
                            .because("flutterWebServer"),
                    Message.of("platform_unsupported", "authenticate is not supported on the web")
                            .because("flutterWebButton"),
                    Message.of("native_module_missing", "missingpluginexception & google_sign_in")
                            .because("flutterPlugin"),
                    Message.of("invalid_scope", "scopes for google apis can't contain spaces")
                            .because("scopeSpaces"),
                    Message.of("no_code", "clientconfigurationerror")
                            .because("webClient", "sha1", "playKey")
                            .asVague(),
                    new Replaces(VERSION_6),
                    INITIALIZE,
                    AUTHENTICATE,
                    Switch.offWhen(
                                    Platform.ANDROID,
                                    Probe.called(AUTHENTICATE),
                                    Probe.called(INITIALIZE).not())
                            .says(
                                    "The code calls authenticate, and never GoogleSignIn.initialize, which alone reads the web client.",
                                    "Sign-in fails with: serverClientId must be provided on Android.",
                                    "Await GoogleSignIn.instance.initialize() when the app starts, and rebuild."),
                    new LosesResource(new Dependency("google_sign_in_android", "7", "7.2.16")),
                    Flag.NEEDS_WEB_CLIENT,
                    Flag.TAKES_NO_ANDROID_CLIENT,
                    Flag.MARKS_DEBUG_BUILDS),
            VERSION_6,
            new Library(
                    "flutter_appauth",
                    Framework.FLUTTER,
                    Flow.BROWSER,
                    new Released(SignInLibrary.APP_AUTH),
                    new Dependency("flutter_appauth"),
                    new Mark("crossingthestreams.io/flutter_appauth"),
                    new LogMarks(
                            "platformexception",
                            "flutter",
                            "appauth",
                            "authorize_and_exchange_code_failed",
                            "token_failed"),
                    Message.of("library_setting", "no value for <applicationname> is provided")
                            .because("placeholdersReplaced"),
                    Message.of("redirect_not_received", "null intent received", "null_intent")
                            .because("otherTask", "androidReturn"),
                    Message.of("no_browser", "no_browser_available"),
                    Call.of("AuthorizationRequest", at(0, OAUTH_CLIENT), at(1, REDIRECT)),
                    Call.of("AuthorizationTokenRequest", at(0, OAUTH_CLIENT), at(1, REDIRECT))));

    private FlutterLibraries() {}

    private static Library googleSignIn(String title, Trait... own) {
        List<Trait> traits = new ArrayList<>(List.of(own));
        traits.addAll(List.of(
                new OnAndroid(CODE, DEFAULT_RESOURCE),
                new OnIos(CODE, CODE, FIREBASE_PLIST),
                new OnIos(FIREBASE_PLIST, CODE, FIREBASE_PLIST),
                new OnIos(INFO_PLIST, INFO_PLIST),
                new Advice(ANDROID_WEB_CLIENT, PASS + ", and leave clientId unset on Android"),
                new Advice(IOS_WEB_CLIENT, PASS),
                new Advice(IOS_CLIENT, "as clientId to google_sign_in, or bundle its GoogleService-Info.plist")));
        return new Library(title, Framework.FLUTTER, Flow.NATIVE, traits.toArray(new Trait[0]));
    }
}
