package whorl.libraries.internal;

import static whorl.libraries.internal.Call.Parameter.named;
import static whorl.libraries.internal.IdSource.CODE;
import static whorl.libraries.internal.Probe.option;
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
import whorl.model.Rule;
import whorl.model.SignInLibrary;

/** Capgo's plugin. */
final class CapacitorSocialLogin {
    private static final Call INITIALIZE = Call.of(
            "SocialLogin.initialize",
            named(ANDROID_WEB_CLIENT, "google.webClientId"),
            named(IOS_WEB_CLIENT, "google.iOSServerClientId"),
            named(IOS_CLIENT, "google.iOSClientId"));
    private static final Call LOGIN = Call.of("SocialLogin.login");
    private static final Probe PLAIN_ACTIVITY =
            Probe.of(Kind.WORD, "ModifiedMainActivityForSocialLoginPlugin").not();
    private static final String NO_GOOGLE = "initialize is rejected, and login says Cannot find provider 'google'.";
    private static final String MEND_APPLE =
            "Leave the apple block out on Android, or give it a clientId and a redirectUrl. Then rebuild.";
    private static final String MEND_ACTIVITY =
            ", or let MainActivity implement ModifiedMainActivityForSocialLoginPlugin and"
                    + " hand its results to the plugin. Then rebuild.";

    static final Library LIBRARY = new Library(
            "capacitor-social-login",
            Framework.CAPACITOR,
            Flow.NATIVE,
            new Released(SignInLibrary.CAPACITOR_SOCIAL_LOGIN),
            new Dependency("@capgo/capacitor-social-login"),
            CapacitorPlugins.needsSync("@capgo/capacitor-social-login"),
            new Mark("ee.forgr.capacitor.social.login"),
            INITIALIZE,
            LOGIN,
            new UsedIf(option(INITIALIZE, "google")),
            new Mark("SocialLoginPlugin"),
            new OnIos(CODE, CODE),
            Flag.NEEDS_WEB_CLIENT,
            new OnAndroid(CODE),
            new LogMarks(
                    "capacitor",
                    "capgo",
                    "sociallogin",
                    "ee.forgr",
                    "oauth is not configured for this installed build"),
            Message.of("library_setting", "without modifying the main activity").because("socialActivity"),
            Message.of("library_setting", "apple.android. & is null or empty", "apple sign-in provider is disabled")
                    .because("socialApple"),
            Message.of("library_setting", "google sign-in provider is disabled").because("socialProviders"),
            Message.of("native_module_missing", "\"sociallogin & is not implemented on")
                    .because("capacitorPlugin"),
            Message.of("library_setting", "google.mode !=").because("socialMode"),
            Message.of(
                    "web_client_id_missing",
                    "google.clientid is null or empty",
                    "google sign-in failed: client id is not set",
                    "google client id not set. call initialize"),
            Message.of("ios_client_id_missing", "no provider was initialized").because("iosClient", "socialInitialize"),
            Message.of("not_configured", "cannot find provider & google").because("socialInitialize", "socialApple"),
            Message.of("no_code", "google login: package= & signingsha1=")
                    .because("socialLog", "sha1", "playKey", "webClient")
                    .asVague(),
            new Advice(ANDROID_WEB_CLIENT, "as webClientId to SocialLogin.initialize"),
            new Advice(IOS_WEB_CLIENT, "as iOSServerClientId to SocialLogin.initialize"),
            new Advice(IOS_CLIENT, "as iOSClientId to SocialLogin.initialize"),
            offWhen(
                            null,
                            option(LOGIN, "provider").is("google"),
                            Probe.called(INITIALIZE).not())
                    .says(
                            "The code calls SocialLogin.login for Google, and never SocialLogin.initialize.",
                            "Sign-in fails, since no provider was initialized.",
                            "Call SocialLogin.initialize with a google block when the app starts, and rebuild."),
            offWhen(
                            null,
                            Probe.of(Kind.CONFIG, "plugins.SocialLogin.providers.google")
                                    .is("false"),
                            option(INITIALIZE, "google"))
                    .says(
                            "The code sets Google up, but capacitor.config has google: false among SocialLogin's providers.",
                            "The app crashes, or says that the Google Sign-In provider is disabled.",
                            "Set plugins.SocialLogin.providers.google to true, run npx cap sync, and rebuild.")
                    .fixedBy(Remedy.Kind.SET_TRUE, "google", ""),
            offWhen(
                            ANDROID,
                            option(INITIALIZE, "apple"),
                            option(INITIALIZE, "apple.redirectUrl").not(),
                            option(INITIALIZE, "apple.useBroadcastChannel").not())
                    .says(
                            "On Android, an apple block with no redirectUrl stops SocialLogin.initialize before Google.",
                            NO_GOOGLE,
                            MEND_APPLE),
            offWhen(
                            ANDROID,
                            option(INITIALIZE, "apple.redirectUrl"),
                            option(INITIALIZE, "apple.clientId").not())
                    .says(
                            "On Android, an apple block with no clientId stops SocialLogin.initialize before Google.",
                            NO_GOOGLE,
                            MEND_APPLE),
            offWhen(
                            ANDROID,
                            option(LOGIN, "options.scopes"),
                            option(LOGIN, "provider").is("google"),
                            PLAIN_ACTIVITY)
                    .says(
                            "SocialLogin.login asks Google for scopes, which needs a change to MainActivity that"
                                    + " is not there.",
                            "Sign-in fails with \"You CANNOT use scopes without modifying the main activity\".",
                            "Leave scopes out, since email and profile are always asked for" + MEND_ACTIVITY),
            offWhen(ANDROID, option(INITIALIZE, "google.mode").is("offline"), PLAIN_ACTIVITY)
                    .says(
                            "Google's offline mode needs a change to MainActivity that is not there.",
                            "Sign-in fails with \"You CANNOT use offline mode without modifying the main activity\".",
                            "Use the online mode" + MEND_ACTIVITY),
            offWhen(
                            IOS,
                            option(INITIALIZE, "google.webClientId"),
                            option(INITIALIZE, "google.iOSServerClientId").not())
                    .as(Rule.SERVER_CLIENT_UNUSED)
                    .says(
                            "SocialLogin.initialize is given webClientId, which the plugin does not read on iOS.",
                            "The token is made out to the iOS client, and a server that expects the web client refuses it.",
                            "Pass the web client ID as iOSServerClientId too, and rebuild."));

    private CapacitorSocialLogin() {}
}
