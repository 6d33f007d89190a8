package whorl.libraries.internal;

import static whorl.libraries.internal.Call.Parameter.named;
import static whorl.libraries.internal.IdSource.CODE;
import static whorl.libraries.internal.IdSource.FIREBASE_PLIST;
import static whorl.libraries.internal.Probe.called;
import static whorl.libraries.internal.Purpose.ANDROID_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_WEB_CLIENT;
import static whorl.libraries.internal.Switch.offWhen;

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
import whorl.model.Framework;
import whorl.model.Platform;
import whorl.model.SignInLibrary;

/** Codetrix Studio's plugin. */
final class CapacitorGoogleAuth {
    private static final String GOOGLE_AUTH = "plugins.GoogleAuth.";
    private static final IdSource GOOGLE_AUTH_SERVER = IdSource.config(GOOGLE_AUTH + "serverClientId");
    private static final Call INITIALIZE = Call.of(
            "GoogleAuth.initialize",
            named(ANDROID_WEB_CLIENT, "clientId").from("3.4.0-rc.4"),
            named(IOS_CLIENT, "clientId").from("3.4.0-rc.4"));
    private static final Call SIGN_IN = Call.of("GoogleAuth.signIn");

    static final Library LIBRARY = new Library(
            "capacitor-google-auth",
            Framework.CAPACITOR,
            Flow.NATIVE,
            new Released(SignInLibrary.CAPACITOR_GOOGLE_AUTH),
            new Dependency("@codetrix-studio/capacitor-google-auth"),
            CapacitorPlugins.needsSync("@codetrix-studio/capacitor-google-auth"),
            new Mark("com.codetrixstudio.capacitor.GoogleAuth"),
            INITIALIZE,
            SIGN_IN,
            Flag.HAS_COMMON_NAMES,
            new OnAndroid(
                    CODE,
                    IdSource.config(GOOGLE_AUTH + "androidClientId").from("3.1.0"),
                    IdSource.config(GOOGLE_AUTH + "clientId").from("3.1.0"),
                    IdSource.resource("server_client_id")),
            new OnIos(CODE, GOOGLE_AUTH_SERVER),
            new OnIos(IdSource.config(GOOGLE_AUTH + "iosClientId").from("3.1.0"), GOOGLE_AUTH_SERVER),
            new OnIos(IdSource.config(GOOGLE_AUTH + "clientId").from("3.1.0"), GOOGLE_AUTH_SERVER),
            new OnIos(FIREBASE_PLIST, GOOGLE_AUTH_SERVER),
            new LogMarks("capacitor", "codetrix", "googleauth signin", "pluginid: googleauth", "something went wrong"),
            Message.of("ios_client_id_missing", "no client id found in config"),
            Message.of("native_module_missing", "\"googleauth & is not implemented on")
                    .because("capacitorPlugin"),
            Message.of("not_configured", "getsigninintent() & on a null object reference")
                    .because("googleAuthInitialize"),
            Message.of("library_setting", "negativearraysizeexception & googleauth")
                    .because("googleAuthScopes"),
            Message.of("client_id_missing", "googleauthplugin - clientid is empty")
                    .because("googleAuthWeb"),
            new Advice(
                    ANDROID_WEB_CLIENT,
                    "as clientId under plugins.GoogleAuth in capacitor.config, and as androidClientId too"
                            + " if that is set: despite its name it takes the web client (before version 3.1, as"
                            + " server_client_id in strings.xml)"),
            new Advice(IOS_WEB_CLIENT, "as serverClientId under plugins.GoogleAuth in capacitor.config"),
            new Advice(IOS_CLIENT, "as iosClientId under plugins.GoogleAuth in capacitor.config (from version 3.1)"),
            offWhen(
                            Platform.ANDROID,
                            called(SIGN_IN),
                            Probe.of(Kind.WORD, "GoogleAuth").not().atBestLikely(),
                            Probe.of(Kind.VERSION, "@capacitor/core").is("3").not())
                    .says(
                            "Capacitor 2 loads only the plugins that MainActivity adds, and no native code names"
                                    + " GoogleAuth.",
                            "The sign-in button does not open Google's account chooser.",
                            "Put add(GoogleAuth.class) in the list that MainActivity passes to init, and rebuild."),
            offWhen(
                            null,
                            called(SIGN_IN),
                            called(INITIALIZE).not(),
                            Probe.of(Kind.VERSION, "@codetrix-studio/capacitor-google-auth")
                                    .is("3.4.0-rc.4"))
                    .says(
                            "The code calls GoogleAuth.signIn, and never GoogleAuth.initialize, which this"
                                    + " version needs on phones too.",
                            "The app crashes at the sign-in button.",
                            "Call GoogleAuth.initialize() when the app starts, and rebuild."));

    private CapacitorGoogleAuth() {}
}
