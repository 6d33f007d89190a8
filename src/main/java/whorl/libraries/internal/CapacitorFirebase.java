package whorl.libraries.internal;

import static whorl.libraries.internal.IdSource.DEFAULT_RESOURCE;
import static whorl.libraries.internal.IdSource.FIREBASE_PLIST;
import static whorl.libraries.internal.Probe.called;
import static whorl.libraries.internal.Purpose.ANDROID_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_WEB_CLIENT;
import static whorl.libraries.internal.Switch.offWhen;
import static whorl.model.Platform.ANDROID;
import static whorl.model.Platform.IOS;

import whorl.libraries.internal.Library.Flow;
import whorl.libraries.internal.Probe.Kind;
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

/** Capawesome's plugin, which serves many providers. */
final class CapacitorFirebase {
    private static final Probe LISTS_GOOGLE =
            Probe.of(Kind.CONFIG, "plugins.FirebaseAuthentication.providers").is("google.com");
    private static final Call SIGN_IN = Call.of("FirebaseAuthentication.signInWithGoogle");
    private static final String PLUGIN = "Lio/capawesome/capacitorjs/plugins/firebase/authentication/";
    private static final String PLAY_SERVICES = "Lcom/google/android/gms/auth/api/signin/";
    private static final String CRASH =
            "The app crashes with NoClassDefFoundError for one of Google's sign-in classes.";
    private static final String INCLUDE = "Add rgcfaIncludeGoogle = true to the ext block of android/variables.gradle,"
            + " run npx cap update, and rebuild.";

    static final Library LIBRARY = new Library(
            "Capacitor's Firebase Authentication plugin",
            Framework.CAPACITOR,
            Flow.NATIVE,
            new Released(SignInLibrary.CAPACITOR_FIREBASE),
            new Released(SignInLibrary.CAPACITOR_GOOGLE_PROVIDER, LISTS_GOOGLE),
            new Dependency("@capacitor-firebase/authentication"),
            CapacitorPlugins.needsSync("@capacitor-firebase/authentication"),
            new Mark("capacitorjs.plugins.firebase.authentication"),
            new UsedIf(LISTS_GOOGLE),
            Flag.NEEDS_WEB_CLIENT,
            new OnAndroid(DEFAULT_RESOURCE),
            new OnIos(FIREBASE_PLIST),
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
            new Advice(ANDROID_WEB_CLIENT, "through that project's google-services.json"),
            new Advice(IOS_CLIENT, "by bundling its GoogleService-Info.plist"),
            new Mark("FirebaseAuthenticationPlugin"),
            SIGN_IN,
            new UsedIf(called(SIGN_IN)),
            new Advice(IOS_WEB_CLIENT, "through another plugin, since this one has no setting for it on iOS"),
            offWhen(null, LISTS_GOOGLE.not(), called(SIGN_IN))
                    .says(
                            "The code calls signInWithGoogle, but google.com is not among the plugin's providers"
                                    + " in capacitor.config.",
                            "Sign-in fails with \"Google sign-in provider is not enabled\", crashes, or never answers.",
                            "Add \"google.com\" to plugins.FirebaseAuthentication.providers, run npx cap sync, and rebuild.")
                    .fixedBy(Remedy.Kind.ADD_TO_LIST, "plugins.FirebaseAuthentication.providers", "google.com"),
            offWhen(
                            ANDROID,
                            Probe.of(Kind.GRADLE_PROPERTY, "rgcfaIncludeGoogle").not(),
                            Probe.of(Kind.MAVEN_ARTIFACT, "com.google.android.gms:play-services-auth")
                                    .not())
                    .says(
                            "rgcfaIncludeGoogle is not true, so the plugin leaves Google's library out of the app.",
                            CRASH,
                            INCLUDE)
                    .fixedBy(Remedy.Kind.GRADLE_FLAG, "rgcfaIncludeGoogle", ""),
            offWhen(
                            ANDROID,
                            Probe.of(Kind.CLASS, PLUGIN + "handlers/GoogleAuthProviderHandler;"),
                            Probe.of(Kind.CLASS, PLAY_SERVICES + "GoogleSignIn;")
                                    .not(),
                            Probe.of(Kind.CLASS, PLAY_SERVICES + "GoogleSignInClient;")
                                    .not(),
                            Probe.of(Kind.CLASS, "Lcom/google/android/libraries/identity/googleid/")
                                    .not(),
                            Probe.of(Kind.MARK, NativeLibraries.SIGN_IN_SERVICE).not())
                    .says(
                            "The build has the plugin's handler for Google, but none of Google's sign-in classes.",
                            CRASH,
                            INCLUDE),
            offWhen(
                            IOS,
                            Probe.of(Kind.POD, "CapacitorFirebaseAuthentication"),
                            Probe.of(Kind.POD, "CapacitorFirebaseAuthentication/Google")
                                    .not())
                    .says(
                            "The Podfile takes the plugin without its part for Google.",
                            "Sign-in never answers, or says that the Google Sign-In SDK is not included.",
                            "Add pod 'CapacitorFirebaseAuthentication/Google' to the App target, outside capacitor_pods,"
                                    + " with the same :path as the plugin's pod. Then run pod install, and rebuild.")
                    .fixedBy(Remedy.Kind.ADD_SUBSPEC, "CapacitorFirebaseAuthentication", "Google"));

    private CapacitorFirebase() {}
}
