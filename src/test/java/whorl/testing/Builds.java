package whorl.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
        return new AndroidBuild(
                "app." + kind,
                kind,
                packageName,
                1,
                "1.0",
                new AndroidBuild.Sdk(24, 35, null),
                debuggable,
                "Shop",
                Map.of(),
                null,
                google,
                signing,
                List.of());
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
