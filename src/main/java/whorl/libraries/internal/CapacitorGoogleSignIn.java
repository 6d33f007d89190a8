package whorl.libraries.internal;

import static whorl.libraries.internal.Call.Parameter.named;
import static whorl.libraries.internal.IdSource.CODE;
import static whorl.libraries.internal.IdSource.INFO_PLIST;
import static whorl.libraries.internal.Purpose.ANDROID_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_WEB_CLIENT;

import whorl.libraries.internal.Library.Flow;
import whorl.libraries.internal.Trait.Advice;
import whorl.libraries.internal.Trait.Dependency;
import whorl.libraries.internal.Trait.Flag;
import whorl.libraries.internal.Trait.Mark;
import whorl.libraries.internal.Trait.OnAndroid;
import whorl.libraries.internal.Trait.OnIos;
import whorl.model.Framework;

/** Capawesome's plugin for Google alone. Its clientId is the web client on every platform. */
final class CapacitorGoogleSignIn {
    private static final String NAME = "@capawesome/capacitor-google-sign-in";
    private static final String PASS = "as clientId to GoogleSignIn.initialize";
    private static final Call INITIALIZE = Call.of(
            "GoogleSignIn.initialize", named(ANDROID_WEB_CLIENT, "clientId"), named(IOS_WEB_CLIENT, "clientId"));
    private static final Call SIGN_IN = Call.of("GoogleSignIn.signIn");

    static final Library LIBRARY = new Library(
            "capacitor-google-sign-in",
            Framework.CAPACITOR,
            Flow.NATIVE,
            new Dependency(NAME),
            CapacitorPlugins.needsSync(NAME),
            new Mark("capacitorjs.plugins.googlesignin"),
            INITIALIZE,
            SIGN_IN,
            Flag.HAS_COMMON_NAMES,
            Flag.NEEDS_WEB_CLIENT,
            new OnAndroid(CODE),
            new OnIos(INFO_PLIST, CODE),
            new Advice(ANDROID_WEB_CLIENT, PASS),
            new Advice(IOS_WEB_CLIENT, PASS),
            new Advice(IOS_CLIENT, "as GIDClientID in Info.plist"),
            Switch.offWhen(null, Probe.called(SIGN_IN), Probe.called(INITIALIZE).not())
                    .says(
                            "The code calls GoogleSignIn.signIn, and never GoogleSignIn.initialize.",
                            "Sign-in fails at once.",
                            "Await GoogleSignIn.initialize when the app starts, and rebuild."));

    private CapacitorGoogleSignIn() {}
}
