package whorl.testing;

import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.util.Base64;
import whorl.io.Json;

/** Credentials files, whose secrets all hold {@link #SECRET} or are made here. */
public final class TestCredentials {
    public static final String SECRET = "hush";
    public static final String KEY = newKey();

    private TestCredentials() {}

    private static String newKey() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            return Base64.getEncoder()
                    .encodeToString(generator.generateKeyPair().getPrivate().getEncoded());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String serviceAccount(String tokenUri) {
        return Json.pretty(Json.object(
                "type",
                "service_account",
                "client_email",
                "ci@shop.iam.gserviceaccount.com",
                "private_key_id",
                "1",
                "private_key",
                "-----BEGIN PRIVATE KEY-----\n" + KEY + "\n-----END PRIVATE KEY-----\n",
                "token_uri",
                tokenUri));
    }

    public static String user(String tokenUri) {
        return Json.pretty(Json.object(
                "type",
                "authorized_user",
                "client_id",
                "gcloud",
                "client_secret",
                SECRET + "-client",
                "refresh_token",
                SECRET + "-refresh",
                "quota_project_id",
                "from-file",
                "token_uri",
                tokenUri));
    }
}
