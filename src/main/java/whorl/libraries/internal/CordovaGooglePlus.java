package whorl.libraries.internal;

import static whorl.libraries.internal.Call.Parameter.named;
import static whorl.libraries.internal.IdSource.CODE;
import static whorl.libraries.internal.IdSource.URL_SCHEME;
import static whorl.libraries.internal.Purpose.ANDROID_WEB_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_CLIENT;
import static whorl.libraries.internal.Purpose.IOS_WEB_CLIENT;

import whorl.libraries.internal.Library.Flow;
import whorl.libraries.internal.Trait.Advice;
import whorl.libraries.internal.Trait.Dependency;
import whorl.libraries.internal.Trait.Flag;
import whorl.libraries.internal.Trait.LogMarks;
import whorl.libraries.internal.Trait.Mark;
import whorl.libraries.internal.Trait.OnAndroid;
import whorl.libraries.internal.Trait.OnIos;
import whorl.libraries.internal.Trait.Released;
import whorl.model.Framework;
import whorl.model.SignInLibrary;

/** Cordova's plugin, which Capacitor runs too. */
final class CordovaGooglePlus {

    static final Library LIBRARY = new Library(
            "cordova-plugin-googleplus",
            Framework.CORDOVA,
            Flow.NATIVE,
            new Released(SignInLibrary.CORDOVA_GOOGLE_PLUS),
            new Dependency("cordova-plugin-googleplus"),
            new Mark("cordova-plugin-googleplus"),
            Call.of("login", named(ANDROID_WEB_CLIENT, "webClientId"), named(IOS_WEB_CLIENT, "webClientId"))
                    .inFilesWith("oogle")
                    .as(Call.Form.INSTANCE_CALL),
            Flag.HAS_COMMON_NAMES,
            new OnAndroid(CODE),
            new OnIos(URL_SCHEME, CODE),
            new LogMarks("googleplus"),
            Message.of("url_scheme_missing", "could not find reversed_client_id url scheme")
                    .because("cordovaScheme"),
            Message.of(
                            "library_call",
                            "googleapiclient was never initialized",
                            "please use login or trysilentlogin before")
                    .because("cordovaLogin"),
            new Advice(ANDROID_WEB_CLIENT, "as webClientId in the plugin's login options"),
            new Advice(IOS_WEB_CLIENT, "as webClientId in the plugin's login options"),
            new Advice(IOS_CLIENT, "through the plugin's REVERSED_CLIENT_ID variable"));

    private CordovaGooglePlus() {}
}
