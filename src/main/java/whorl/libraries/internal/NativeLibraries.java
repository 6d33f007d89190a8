package whorl.libraries.internal;

import static whorl.libraries.internal.Call.Parameter.at;
import static whorl.libraries.internal.Call.Parameter.named;
import static whorl.libraries.internal.IdSource.CODE;
import static whorl.libraries.internal.IdSource.FIREBASE_PLIST;
import static whorl.libraries.internal.IdSource.INFO_PLIST;
import static whorl.libraries.internal.Purpose.ANDROID_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.OAUTH_CLIENT;
import static whorl.libraries.internal.Purpose.REDIRECT;
import static whorl.model.Platform.ANDROID;
import static whorl.model.Platform.IOS;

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
import whorl.libraries.internal.Trait.Sign;
import whorl.libraries.internal.Trait.Word;
import whorl.model.Framework;
import whorl.model.Platform;
import whorl.model.SignInLibrary;

/** The libraries for Kotlin, Java, Swift and Objective-C, which the others wrap; and Unity's. */
final class NativeLibraries {
    /** Shrinking renames the classes of Play services, but not this text. */
    static final String SIGN_IN_SERVICE = "com.google.android.gms.auth.api.signin.service.START";

    private static final Call.Parameter SERVER_CLIENT = at(0, ANDROID_WEB_CLIENT, "serverClientId");
    private static final Call.Parameter[] CONFIGURATION = {
        named(IOS_CLIENT, "clientID"), named(IOS_WEB_CLIENT, "serverClientID")
    };
    private static final String IN_UNITY =
            "as WebClientId of the GoogleSignInConfiguration, in the script and in the inspector";

    static final List<Library> ALL = List.of(
            new Library(
                    "google-signin-unity",
                    Framework.UNITY,
                    Flow.NATIVE,
                    new Released(SignInLibrary.UNITY_GOOGLE_SIGN_IN),
                    new Mark("Lcom/google/googlesignin/"),
                    new Mark("GoogleSignInHelperObject"),
                    new LogMarks(
                            "googlesignin signinexception",
                            "developererror",
                            "unityengine",
                            "/unity",
                            " unity ",
                            "play games plugin"),
                    Message.of("web_client_id_missing", "web client id is needed for"),
                    Message.of("library_call", "defaultinstance already created")
                            .because("unityConfiguration"),
                    Message.of("platform_unsupported", "platform is not supported by googlesignin"),
                    Message.of("library_setting", "games api requested, but can't load games class")
                            .because("unityGames"),
                    new OnAndroid(CODE),
                    new Advice(ANDROID_WEB_CLIENT, IN_UNITY),
                    new Advice(IOS_WEB_CLIENT, IN_UNITY),
                    new OnIos(FIREBASE_PLIST, CODE),
                    new Advice(IOS_CLIENT, "by bundling its GoogleService-Info.plist")),
            new Library(
                    "Play services",
                    Framework.NATIVE,
                    Flow.PLAY_SERVICES,
                    new Dependency("com.google.android.libraries.identity.googleid:googleid"),
                    new Word("GoogleSignInOptions", Platform.ANDROID),
                    new Word("GetGoogleIdOption", Platform.ANDROID),
                    new Word("GoogleIdTokenRequestOptions", Platform.ANDROID),
                    new Word("GoogleBuilder", Platform.ANDROID),
                    new Word("GoogleSignIn", ANDROID),
                    new Mark(SIGN_IN_SERVICE),
                    new Mark("com.google.android.gms.auth.api.identity.service"),
                    new Mark("com.google.android.libraries.identity.googleid"),
                    new Sign("GoogleSignIn"),
                    new Sign("GoogleAuthProvider"),
                    new LogMarks(
                            "gms.common.api",
                            "androidx.credentials",
                            "getcredential",
                            "nocredentialexception",
                            "from one tap"),
                    Message.of("library_call", "two different server client ids provided")
                            .because("twoServerClients"),
                    Message.of("library_call", "getsigninwithgoogleoption cannot be combined")
                            .because("optionAlone"),
                    Message.of(
                                    "native_module_missing",
                                    "noclassdeffounderror & gms/auth/api/signin",
                                    "noclassdeffounderror & gms.auth.api.signin",
                                    "classnotfoundexception & gms.auth.api.signin",
                                    "noclassdeffounderror & androidx/credentials",
                                    "noclassdeffounderror & identity/googleid")
                            .because("firebaseGradle", "socialProviders", "authDependency"),
                    Flag.USUAL,
                    Call.of("requestIdToken", SERVER_CLIENT),
                    Call.of("requestServerAuthCode", SERVER_CLIENT),
                    Call.of("setServerClientId", SERVER_CLIENT),
                    Call.of("requestOfflineAccess", SERVER_CLIENT),
                    Call.of("requestServerSideAccess", SERVER_CLIENT),
                    Call.of("GetSignInWithGoogleOption.Builder", SERVER_CLIENT),
                    Switch.offWhen(
                                    ANDROID,
                                    Probe.of(
                                                    Probe.Kind.INDIRECT_ARTIFACT,
                                                    "androidx.credentials:credentials-play-services-auth")
                                            .not(),
                                    Probe.of(Probe.Kind.MAVEN_ARTIFACT, "androidx.credentials:credentials"),
                                    Probe.of(Probe.Kind.WORD, "CredentialManager"),
                                    // Firebase Authentication depends on the provider.
                                    Probe.of(Probe.Kind.MAVEN_ARTIFACT, "com.google.firebase:firebase-auth")
                                            .not(),
                                    Probe.of(Probe.Kind.MAVEN_ARTIFACT, "com.google.firebase:firebase-auth-ktx")
                                            .not())
                            .says(
                                    "The app uses Credential Manager without its provider, credentials-play-services-auth.",
                                    "On Android 13 and older, sign-in fails with: no provider dependencies found.",
                                    "Add the dependency androidx.credentials:credentials-play-services-auth, and rebuild."),
                    new Advice(
                            ANDROID_WEB_CLIENT,
                            "as the server client ID (setServerClientId, GetSignInWithGoogleOption.Builder or"
                                    + " requestIdToken)")),
            new Library(
                    "KMPAuth",
                    Framework.NATIVE,
                    Flow.NATIVE,
                    Call.of("GoogleAuthCredentials", at(0, ANDROID_WEB_CLIENT, "serverId")),
                    new LogMarks("kmpauth", "googleauthuiprovider"),
                    Message.of("not_configured", "invoked googleauthprovider #create")
                            .because("kmpCreate"),
                    Message.of("play_services_missing", "google play services is missing or disabled"),
                    Message.of("no_credential", "no usable google account on this device")
                            .because("noAccount"),
                    Message.of("no_credential", "no valid credential response found")
                            .asVague(),
                    new OnIos(CODE, CODE),
                    new OnIos(INFO_PLIST, INFO_PLIST),
                    new Advice(ANDROID_WEB_CLIENT, "as serverId of GoogleAuthCredentials"),
                    new Advice(IOS_WEB_CLIENT, "as GIDServerClientID in Info.plist"),
                    new Advice(IOS_CLIENT, "as GIDClientID in Info.plist")),
            new Library(
                    "FirebaseUI",
                    Framework.NATIVE,
                    Flow.NATIVE,
                    new Word("FUIGoogleAuth", IOS),
                    new OnIos(FIREBASE_PLIST),
                    new Advice(IOS_CLIENT, "by bundling its GoogleService-Info.plist")),
            new Library(
                    "Supabase's Compose Auth",
                    Framework.NATIVE,
                    Flow.PLAY_SERVICES,
                    Call.of("googleNativeLogin", SERVER_CLIENT, at(0, IOS_WEB_CLIENT, "serverClientId"))),
            new Library(
                    "GoogleSignIn-iOS",
                    Framework.NATIVE,
                    Flow.NATIVE,
                    new Released(SignInLibrary.GOOGLE_SIGN_IN_IOS),
                    new Word("GIDSignIn", Platform.IOS),
                    new Mark("com.google.GIDSignIn"),
                    new LogMarks("gidsignin"),
                    Message.of("url_scheme_missing", "missing support for the following url scheme"),
                    Message.of(
                            "ios_client_id_missing",
                            "no active configuration",
                            "must specify |clientid|",
                            "must specify clientid"),
                    Message.of("url_scheme_missing", "relevanturlschemes & unrecognized selector")
                            .because("schemeNotList"),
                    Message.of(
                            "no_presenter",
                            "presentingviewcontroller & must be set",
                            "uidelegate & must either be",
                            "no presenting view controller"),
                    Flag.USUAL,
                    Call.of("GIDConfiguration", CONFIGURATION),
                    Call.of("GIDConfiguration.init", CONFIGURATION),
                    Call.of("GIDSignIn.init", CONFIGURATION).as(Call.Form.INSTANCE_CALL),
                    Call.of("GIDConfiguration.initWithClientID", at(0, IOS_CLIENT, "clientID"))
                            .as(Call.Form.PROPERTY),
                    Call.of("GIDConfiguration.serverClientID", at(0, IOS_WEB_CLIENT, "serverClientID"))
                            .as(Call.Form.PROPERTY),
                    Call.of("GIDSignIn.clientID", at(0, IOS_CLIENT, "clientID")).as(Call.Form.PROPERTY),
                    Call.of("GIDSignIn.serverClientID", at(0, IOS_WEB_CLIENT, "serverClientID"))
                            .as(Call.Form.PROPERTY),
                    new OnIos(CODE, CODE),
                    new OnIos(INFO_PLIST, INFO_PLIST),
                    new OnIos(new IdSource(IdSource.Kind.FIREBASE_PLIST_BY_CODE, ""), CODE),
                    new Advice(
                            IOS_WEB_CLIENT,
                            "as GIDServerClientID in Info.plist, or as serverClientID of the GIDConfiguration"),
                    new Advice(IOS_CLIENT, "as GIDClientID in Info.plist, or as clientID of a GIDConfiguration")),
            new Library(
                    "AppAuth",
                    Framework.NATIVE,
                    Flow.BROWSER,
                    new Released(SignInLibrary.APP_AUTH),
                    new Word("AuthorizationServiceConfiguration", null),
                    new Word("OIDAuthorizationRequest", null),
                    new Mark("net.openid.appauth."),
                    Message.of("library_setting", "no value for <appauthredirectscheme>")
                            .because("redirectPlaceholder"),
                    Message.of("redirect_not_received", "no stored state - unable to handle response")
                            .because("otherTask", "androidReturn"),
                    Message.of("no_browser", "no suitable browser is available"),
                    Message.of(
                            "state_mismatch", "state param did not match request state", "state mismatch, expecting"),
                    Message.of("token_time", "issued at time is more than").because("clock"),
                    Message.of(
                                    "audience_refused",
                                    "audience mismatch & appauth",
                                    "audience mismatch & invalid id token")
                            .because("appAudience"),
                    Message.of("user_cancelled", "user cancelled flow")
                            .because("closed", "pageClosed", "androidReturn")
                            .asVague(),
                    Flag.USUAL,
                    Call.of("AuthorizationRequest.Builder", at(1, OAUTH_CLIENT), at(3, REDIRECT)),
                    Call.of("OIDAuthorizationRequest", named(OAUTH_CLIENT, "clientId"), named(REDIRECT, "redirectURL")),
                    new Advice(
                            REDIRECT,
                            "Set the manifest placeholder appAuthRedirectScheme to this scheme, or add an exported"
                                    + " intent filter for it with VIEW, DEFAULT and BROWSABLE and no host. Then rebuild.")));

    private NativeLibraries() {}
}
