package whorl.libraries.internal;

import static whorl.libraries.internal.Call.Parameter.named;
import static whorl.libraries.internal.IdSource.CODE;
import static whorl.libraries.internal.IdSource.DEFAULT_RESOURCE;
import static whorl.libraries.internal.IdSource.FIREBASE_PLIST;
import static whorl.libraries.internal.IdSource.URL_SCHEME;
import static whorl.libraries.internal.Purpose.ANDROID_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_WEB_CLIENT;

import java.util.List;
import whorl.libraries.internal.Library.Flow;
import whorl.libraries.internal.Trait.Advice;
import whorl.libraries.internal.Trait.Dependency;
import whorl.libraries.internal.Trait.Flag;
import whorl.libraries.internal.Trait.LogMarks;
import whorl.libraries.internal.Trait.Mark;
import whorl.libraries.internal.Trait.OnAndroid;
import whorl.libraries.internal.Trait.OnIos;
import whorl.libraries.internal.Trait.Released;
import whorl.libraries.internal.Trait.UsedIf;
import whorl.model.Framework;
import whorl.model.SignInLibrary;

/** The plugins of Capacitor, and of Cordova, which Capacitor runs too. */
final class CapacitorLibraries {
    private static final String GOOGLE_AUTH = "plugins.GoogleAuth.";
    private static final IdSource GOOGLE_AUTH_SERVER = IdSource.config(GOOGLE_AUTH + "serverClientId");
    private static final Probe LISTS_GOOGLE = Probe.config("plugins.FirebaseAuthentication.providers", "google.com");

    static final List<Library> ALL = List.of(
            new Library(
                    "capacitor-google-auth",
                    Framework.CAPACITOR,
                    Flow.NATIVE,
                    new Released(SignInLibrary.CAPACITOR_GOOGLE_AUTH),
                    new Dependency("@codetrix-studio/capacitor-google-auth"),
                    new Mark("com.codetrixstudio.capacitor.GoogleAuth"),
                    new LogMarks(
                            "capacitor",
                            "codetrix",
                            "googleauth signin",
                            "pluginid: googleauth",
                            "something went wrong"),
                    Message.of("ios_client_id_missing", "no client id found in config"),
                    Message.of("native_module_missing", "\"googleauth & is not implemented on")
                            .because("capacitorPlugin"),
                    Message.of("not_configured", "getsigninintent() & on a null object reference")
                            .because("googleAuthInitialize"),
                    Message.of("library_setting", "negativearraysizeexception & googleauth")
                            .because("googleAuthScopes"),
                    Message.of("client_id_missing", "googleauthplugin - clientid is empty")
                            .because("googleAuthWeb"),
                    Call.of(
                            "GoogleAuth.initialize",
                            named(ANDROID_WEB_CLIENT, "clientId").from("3.4.0-rc.4"),
                            named(IOS_CLIENT, "clientId").from("3.4.0-rc.4")),
                    Flag.HAS_COMMON_NAMES,
                    new OnAndroid(
                            CODE,
                            IdSource.config(GOOGLE_AUTH + "androidClientId"),
                            IdSource.config(GOOGLE_AUTH + "clientId"),
                            IdSource.resource("server_client_id")),
                    new OnIos(CODE, GOOGLE_AUTH_SERVER),
                    new OnIos(IdSource.config(GOOGLE_AUTH + "iosClientId"), GOOGLE_AUTH_SERVER),
                    new OnIos(IdSource.config(GOOGLE_AUTH + "clientId"), GOOGLE_AUTH_SERVER),
                    new OnIos(FIREBASE_PLIST, GOOGLE_AUTH_SERVER),
                    new Advice(
                            ANDROID_WEB_CLIENT,
                            "as clientId under plugins.GoogleAuth in capacitor.config, and as androidClientId too"
                                    + " if that is set: despite its name it takes the web client"),
                    new Advice(IOS_WEB_CLIENT, "as serverClientId under plugins.GoogleAuth in capacitor.config"),
                    new Advice(IOS_CLIENT, "as iosClientId under plugins.GoogleAuth in capacitor.config")),
            new Library(
                    "capacitor-social-login",
                    Framework.CAPACITOR,
                    Flow.NATIVE,
                    new Released(SignInLibrary.CAPACITOR_SOCIAL_LOGIN),
                    new Dependency("@capgo/capacitor-social-login"),
                    new Mark("ee.forgr.capacitor.social.login"),
                    new LogMarks(
                            "capacitor",
                            "capgo",
                            "sociallogin",
                            "ee.forgr",
                            "oauth is not configured for this installed build"),
                    Message.of("library_setting", "without modifying the main activity")
                            .because("socialActivity"),
                    Message.of(
                                    "library_setting",
                                    "apple.android. & is null or empty",
                                    "apple sign-in provider is disabled")
                            .because("socialApple"),
                    Message.of("library_setting", "google sign-in provider is disabled")
                            .because("socialProviders"),
                    Message.of("native_module_missing", "\"sociallogin & is not implemented on")
                            .because("capacitorPlugin"),
                    Message.of("library_setting", "google.mode !=").because("socialMode"),
                    Message.of(
                            "web_client_id_missing",
                            "google.clientid is null or empty",
                            "google sign-in failed: client id is not set",
                            "google client id not set. call initialize"),
                    Message.of("ios_client_id_missing", "no provider was initialized")
                            .because("iosClient", "socialInitialize"),
                    Message.of("not_configured", "cannot find provider & google")
                            .because("socialInitialize", "socialApple"),
                    Message.of("no_code", "google login: package= & signingsha1=")
                            .because("socialLog", "sha1", "playKey", "webClient")
                            .asVague(),
                    Call.of(
                            "SocialLogin.initialize",
                            named(ANDROID_WEB_CLIENT, "google.webClientId"),
                            named(IOS_WEB_CLIENT, "google.iOSServerClientId"),
                            named(IOS_CLIENT, "google.iOSClientId")),
                    new OnAndroid(CODE),
                    new Advice(ANDROID_WEB_CLIENT, "as webClientId to SocialLogin.initialize"),
                    new Advice(IOS_WEB_CLIENT, "as iOSServerClientId to SocialLogin.initialize"),
                    new Advice(IOS_CLIENT, "as iOSClientId to SocialLogin.initialize")),
            new Library(
                    "Capacitor's Firebase Authentication plugin",
                    Framework.CAPACITOR,
                    Flow.NATIVE,
                    new Released(SignInLibrary.CAPACITOR_FIREBASE),
                    new Released(SignInLibrary.CAPACITOR_GOOGLE_PROVIDER, LISTS_GOOGLE),
                    new Dependency("@capacitor-firebase/authentication"),
                    new Mark("capacitorjs.plugins.firebase.authentication"),
                    new LogMarks("capacitor", "capacitor-firebase", "capawesome", "pluginid: firebaseauthentication"),
                    Message.of(
                                    "library_setting",
                                    "add the provider to the & list in the capacitor",
                                    "sign-in provider is not enabled. make sure to add",
                                    "googleauthproviderhandler.signin & on a null object reference")
                            .because("firebaseProviders"),
                    Message.of("library_setting", "google sign-in sdk is not included in this build")
                            .because("firebasePod"),
                    Message.of("native_module_missing", "\"firebaseauthentication & is not implemented on")
                            .because("capacitorPlugin"),
                    Message.of("web_client_id_missing", "will_be_overridden").because("oldConfig", "gradlePlugin"),
                    new UsedIf(LISTS_GOOGLE),
                    Flag.NEEDS_WEB_CLIENT,
                    new OnAndroid(DEFAULT_RESOURCE),
                    new OnIos(FIREBASE_PLIST),
                    new Advice(ANDROID_WEB_CLIENT, "through that project's google-services.json"),
                    new Advice(IOS_CLIENT, "by bundling its GoogleService-Info.plist")),
            new Library(
                    "cordova-plugin-googleplus",
                    Framework.CORDOVA,
                    Flow.NATIVE,
                    new Released(SignInLibrary.CORDOVA_GOOGLE_PLUS),
                    new Dependency("cordova-plugin-googleplus"),
                    new Mark("cordova-plugin-googleplus"),
                    new LogMarks("googleplus"),
                    Message.of("url_scheme_missing", "could not find reversed_client_id url scheme")
                            .because("cordovaScheme"),
                    Message.of(
                                    "library_call",
                                    "googleapiclient was never initialized",
                                    "please use login or trysilentlogin before")
                            .because("cordovaLogin"),
                    new OnAndroid(CODE),
                    new OnIos(URL_SCHEME, CODE),
                    new Advice(ANDROID_WEB_CLIENT, "as webClientId in the plugin's login options"),
                    new Advice(IOS_WEB_CLIENT, "as webClientId in the plugin's login options"),
                    new Advice(IOS_CLIENT, "through the plugin's REVERSED_CLIENT_ID variable")));

    private CapacitorLibraries() {}
}
