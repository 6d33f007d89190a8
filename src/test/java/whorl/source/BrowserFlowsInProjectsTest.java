package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.testing.Facts;

/** Google refuses a web client in a flow that returns to an app's own scheme. */
class BrowserFlowsInProjectsTest extends ProjectTest {
    private void appAuth(String client, String redirect, String scheme) {
        project.gradle("", "defaultConfig { manifestPlaceholders = [appAuthRedirectScheme: '" + scheme + "'] }")
                .file(
                        "app/src/main/java/Auth.kt",
                        "val request = AuthorizationRequest.Builder(config, \"" + client + "\", CODE, " + redirect
                                + ")");
    }

    @Test
    void appAuthNeedsTheAndroidClientAndAFilterForItsRedirect() {
        String own = "\"${BuildConfig.APPLICATION_ID}:/done\".toUri()";
        appAuth("ANDROID_ID", own, "com.example.shop");
        assertThat(verdict("release")).isEqualTo("ready");
        appAuth("ANDROID_ID", own, "com.example.other");
        assertThat(verdict("release")).startsWith("broken, redirect-scheme-missing");
        appAuth("WEB_ID", own, "com.example.shop");
        assertThat(verdict("release")).isEqualTo("broken, redirect-invalid Auth.kt:1");
    }

    @Test
    void aWebClientMayReturnToAWebAddress() {
        appAuth("WEB_ID", "Uri.parse(\"https://shop.example.com/done\")", "com.example.shop");
        assertThat(verdict("release")).isEqualTo("ready");
        appAuth("WEB_ID", "server.redirect()", "com.example.shop");
        assertThat(verdict("release")).isEqualTo("unproven, redirect-invalid Auth.kt:1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        lib/auth.dart  # final r = AuthorizationTokenRequest('THE_ID', 'IOS_SCHEME:/done');
        src/auth.ts    # import {authorize} from 'react-native-app-auth'; authorize({clientId: 'THE_ID', redirectUrl: 'IOS_SCHEME:/done'})
        App/Auth.swift # let r = OIDAuthorizationRequest(configuration: c, clientId: "THE_ID", redirectURL: URL(string: "IOS_SCHEME:/done")!)
        """)
    void onIosTheFlowNeedsTheIosClient(String file, String code) {
        project.xcode("", "");
        if (file.endsWith(".dart")) {
            project.file("pubspec.yaml", "dependencies:\n  flutter:\n    sdk: flutter\n  flutter_appauth: ^8.0.0\n");
        } else if (file.endsWith(".ts")) {
            project.file(
                    "package.json", "{\"dependencies\": {\"react-native\": \"1\", \"react-native-app-auth\": \"8\"}}");
        }
        project.file("google-services.json", Facts.googleServices());
        project.file(file, code.replace("THE_ID", "IOS_ID"));
        assertThat(verdict("Release")).isEqualTo("ready");
        project.file(file, code.replace("THE_ID", "WEB_ID"));
        assertThat(verdict("Release", "--with", project.folder().resolve("google-services.json")))
                .startsWith("broken, redirect-invalid");
    }

    @Test
    void aRightRequestDoesNotMakeUpForAnotherOnesClient() {
        String own = "\"${BuildConfig.APPLICATION_ID}:/done\".toUri()";
        appAuth("ANDROID_ID", own, "com.example.shop");
        project.file(
                "app/src/main/java/Other.kt",
                "val b = AuthorizationRequest.Builder(config, \"" + Facts.clientId("111", "gone") + "\", CODE, " + own
                        + ")");
        assertThat(verdict("release")).startsWith("unproven");
    }
}
