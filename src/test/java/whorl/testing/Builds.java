package whorl.testing;

import java.util.Arrays;
import java.util.List;
import whorl.model.AndroidBuild;
import whorl.model.Certificate;
import whorl.model.GoogleValues;
import whorl.model.Signing;

/** Builds as the readers would give them, for tests of rules. */
public final class Builds {
    private Builds() {}

    public static AndroidBuild apk(Certificate... signers) {
        return android("apk", Facts.APP, false, web(Facts.WEB), signedBy(signers));
    }

    public static AndroidBuild android(
            String kind, String packageName, boolean debuggable, GoogleValues google, Signing signing) {
        return AndroidBuild.builder()
                .file("app." + kind)
                .kind(kind)
                .packageName(packageName)
                .versionCode(1)
                .versionName("1.0")
                .sdk(new AndroidBuild.Sdk(24, 35, null))
                .debuggable(debuggable)
                .label("Shop")
                .google(google)
                .signing(signing)
                .build();
    }

    public static GoogleValues web(String clientId) {
        return new GoogleValues(clientId, "shop", "111", "1:111:android:a", "api-key");
    }

    public static Signing signedBy(Certificate... signers) {
        return new Signing(
                List.of("v2"),
                Arrays.stream(signers)
                        .map(signer -> new Signing.Signer(signer, true, "signs the build"))
                        .toList(),
                List.of(),
                List.of());
    }
}
