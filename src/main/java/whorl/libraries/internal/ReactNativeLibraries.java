package whorl.libraries.internal;

import static whorl.libraries.internal.Call.Parameter.named;
import static whorl.libraries.internal.IdSource.CODE;
import static whorl.libraries.internal.IdSource.DEFAULT_RESOURCE;
import static whorl.libraries.internal.IdSource.FIREBASE_PLIST;
import static whorl.libraries.internal.Probe.option;
import static whorl.libraries.internal.Purpose.ANDROID_BROWSER_CLIENT;
import static whorl.libraries.internal.Purpose.ANDROID_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_BROWSER_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.OAUTH_CLIENT;
import static whorl.libraries.internal.Purpose.REDIRECT;
import static whorl.libraries.internal.Switch.offWhen;
import static whorl.model.Platform.ANDROID;
import static whorl.model.Platform.IOS;

import java.util.List;
import whorl.libraries.internal.Library.Flow;
import whorl.libraries.internal.Probe.Kind;
import whorl.libraries.internal.Trait.Advice;
import whorl.libraries.internal.Trait.Dependency;
import whorl.libraries.internal.Trait.LogMarks;
import whorl.libraries.internal.Trait.Mark;
import whorl.libraries.internal.Trait.OnAndroid;
import whorl.libraries.internal.Trait.OnIos;
import whorl.libraries.internal.Trait.Released;
import whorl.libraries.internal.Trait.Replaces;
import whorl.libraries.internal.Trait.ReturnsToAppId;
import whorl.libraries.internal.Trait.Sign;
import whorl.model.Framework;
import whorl.model.Platform;
import whorl.model.SignInLibrary;
import whorl.model.Words;

final class ReactNativeLibraries {
    private static final Call.Parameter[] CONFIGURE = {
        named(ANDROID_WEB_CLIENT, "webClientId"),
        named(IOS_WEB_CLIENT, "webClientId"),
        named(IOS_CLIENT, "iosClientId"),
        named(Purpose.IOS_CLIENT_FILE, "googleServicePlistPath")
    };

    private static final Call.Parameter[] AUTH_REQUEST = {
        named(ANDROID_BROWSER_CLIENT, "androidClientId", "clientId"),
        named(IOS_BROWSER_CLIENT, "iosClientId", "clientId")
    };

    private static final Call SET_UP = Call.of("GoogleSignin.configure", CONFIGURE);
    private static final Call SIGN_IN = Call.of("GoogleSignin.signIn");
    private static final Call CODE_REQUEST =
            Call.of("useAuthRequest", AUTH_REQUEST).inFilesWith("providers/google");
    private static final Call TOKEN_REQUEST =
            Call.of("useIdTokenAuthRequest", AUTH_REQUEST).inFilesWith("providers/google");
    private static final Call AUTHORIZE = Call.of(
                    "redirectUrl", named(OAUTH_CLIENT, "clientId"), named(REDIRECT, "redirectUrl"))
            .as(Call.Form.KEY_OF_OBJECT)
            .inFilesWith("react-native-app-auth");

    /** The paid edition's {@code webClientId: 'autoDetect'}. */
    static final Library AUTO_DETECT =
            edition(new Released(SignInLibrary.AUTO_DETECT), new OnAndroid(CODE, DEFAULT_RESOURCE));

    private static final Library FREE = edition(
            new Released(SignInLibrary.REACT_NATIVE_FREE),
            new Mark("RNGoogleSignin: offline use requires"),
            new Replaces(AUTO_DETECT));

    static final List<Library> ALL = List.of(
            new Library(
                    "react-native-google-signin",
                    Framework.REACT_NATIVE,
                    Flow.NATIVE,
                    new Released(SignInLibrary.REACT_NATIVE),
                    new Dependency("@react-native-google-signin/google-signin"),
                    new Dependency("@react-native-community/google-signin"),
                    new Dependency("react-native-google-signin"),
                    new Mark("RNGoogleSignin"),
                    new Sign("GoogleSignin"),
                    new LogMarks("rngooglesignin", "react-native", "reactnative", "googlesigninerror", "[error: "),
                    Message.of(
                            "native_module_missing",
                            "googlesignin native module is not correctly linked",
                            "native component for & rngooglesigninbutton",
                            "evaluating 'rngooglesignin.",
                            "'rngooglesignin' could not be found"),
                    Message.of("not_configured", "apiclient is null"),
                    Message.of(
                            "ios_client_id_missing",
                            "failed to determine clientid",
                            "googleservice-info.plist was not found"),
                    Message.of("ios_client_id_missing", "failed to read googleservice-info.plist")
                            .because("brokenPlist"),
                    Message.of("web_client_id_missing", "requires server web clientid"),
                    Message.of(
                                    "library_setting",
                                    "missing & iosurlscheme & in provided options",
                                    "iosurlscheme & must start with")
                            .because("expoUrlScheme"),
                    Message.of("library_setting", "androidclientid & is not a valid configuration parameter")
                            .because("noAndroidOption"),
                    Message.of("platform_unsupported", "not-implemented method on web platform")
                            .because("freeOnWeb"),
                    Message.of("no_presenter", "current activity is null", "null_presenter")
                            .because("noActivity"),
                    SET_UP,
                    SIGN_IN,
                    needsConfigure(ANDROID, Probe.called(SET_UP).not(), "Sign-in fails with: apiClient is null."),
                    // Google's iOS library may still find a client in Info.plist.
                    needsConfigure(
                            IOS,
                            Probe.called(SET_UP).not().atBestLikely(),
                            "Sign-in fails with: No active configuration."),
                    Call.of("GoogleOneTapSignIn.configure", CONFIGURE),
                    new OnAndroid(CODE),
                    new OnIos(CODE, CODE),
                    new OnIos(FIREBASE_PLIST, CODE),
                    new Advice(ANDROID_WEB_CLIENT, "as webClientId to GoogleSignin.configure"),
                    new Advice(IOS_WEB_CLIENT, "as webClientId to GoogleSignin.configure"),
                    new Advice(IOS_CLIENT, "as iosClientId to GoogleSignin.configure"),
                    offWhen(
                                    IOS,
                                    option(SET_UP, "offlineAccess"),
                                    option(SET_UP, "webClientId").not())
                            .says(
                                    "GoogleSignin.configure asks for offlineAccess, and is given no webClientId.",
                                    "configure throws \"offline use requires server web ClientID\".",
                                    "Pass the project's web client ID as webClientId, and rebuild.")),
            edition(new Released(SignInLibrary.REACT_NATIVE_PAID), new Mark("RNOneTapSignIn"), new Replaces(FREE)),
            FREE,
            AUTO_DETECT,
            new Library(
                    "expo-auth-session",
                    Framework.REACT_NATIVE,
                    Flow.BROWSER,
                    new Released(SignInLibrary.EXPO_AUTH_SESSION),
                    new Trait.PartOf("expo-auth-session"),
                    CODE_REQUEST,
                    TOKEN_REQUEST,
                    needsClient(CODE_REQUEST, ANDROID),
                    needsClient(CODE_REQUEST, IOS),
                    needsClient(TOKEN_REQUEST, ANDROID),
                    needsClient(TOKEN_REQUEST, IOS),
                    new Advice(IOS_CLIENT, "as iosClientId to the Google provider's hook"),
                    new ReturnsToAppId(":/oauthredirect"),
                    Message.of("client_id_missing", "must be defined to use google auth")
                            .because("expoClient"),
                    Message.of("state_mismatch", "cached state and returned state do not match"),
                    Message.of("library_call", "until the request has finished loading")
                            .because("expoLoading"),
                    Message.of("library_setting", "cannot use the authsession proxy")
                            .because("expoProxy"),
                    new Advice(
                            REDIRECT,
                            "Add this scheme to \"scheme\" in app.json, run prebuild if the project has an android folder,"
                                    + " and rebuild.")),
            new Library(
                    "react-native-app-auth",
                    Framework.REACT_NATIVE,
                    Flow.BROWSER,
                    new Released(SignInLibrary.APP_AUTH),
                    new Dependency("react-native-app-auth"),
                    new Mark("RNAppAuth"),
                    Message.of(
                                    "library_setting",
                                    "not conform to rnappauthauthorizationflowmanager",
                                    "rnappauth missing protocol conformance")
                            .because("flowManager"),
                    Message.of("library_setting", "already contains manifestplaceholders")
                            .because("placeholdersExist"),
                    Message.of(
                                    "library_setting",
                                    "config error: clientid must be",
                                    "config error: redirecturl must be",
                                    "either an issuer or a service endpoints")
                            .because("authConfig"),
                    Message.of("redirect_not_received", "data intent is null").because("otherTask", "androidReturn"),
                    Message.of("no_browser", "browser_not_found"),
                    AUTHORIZE,
                    offWhen(
                                    IOS,
                                    option(AUTHORIZE, "issuer").is("https://accounts.google.com"),
                                    Probe.of(Kind.WORD, "RNAppAuthAuthorizationFlowManager")
                                            .not())
                            .says(
                                    "The app delegate does not conform to RNAppAuthAuthorizationFlowManager.",
                                    "The app crashes at the sign-in button.",
                                    "Let the app delegate conform to that protocol and hand the redirect to it. Then rebuild.")));

    private ReactNativeLibraries() {}

    private static Library edition(Trait... traits) {
        return new Library("react-native-google-signin", Framework.REACT_NATIVE, Flow.NATIVE, traits);
    }

    private static Switch needsConfigure(Platform platform, Probe missing, String symptom) {
        return offWhen(platform, Probe.called(SIGN_IN), missing)
                .says(
                        "The code calls GoogleSignin.signIn, and never GoogleSignin.configure.",
                        symptom,
                        "Call GoogleSignin.configure when the app starts, and rebuild.");
    }

    private static Switch needsClient(Call request, Platform platform) {
        String key = Words.of(platform) + "ClientId";
        return offWhen(
                        platform,
                        option(request, key).not(),
                        option(request, "clientId").not())
                .says(
                        "expo-auth-session is given no " + key + ". On a phone it has no use for webClientId.",
                        "The screen throws that " + key + " must be defined to use Google auth on this platform.",
                        "Pass the ID of the app's " + platform.title() + " client as " + key + ", and rebuild.");
    }
}
