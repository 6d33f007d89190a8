package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of a Gradle module that are out of place, or that replace the right ones. */
class StrayFilesTest extends ProjectTest {
    @BeforeEach
    void signIn() {
        project.gradle("", "")
                .file(
                        "app/src/main/java/Auth.kt",
                        "val a = b.requestIdToken(getString(R.string.server))\nval c = GoogleAuthProvider.getCredential(idToken, null)")
                .file(
                        "app/src/main/res/values/strings.xml",
                        "<resources><string name='server'>WEB_ID</string></resources>");
    }

    @ParameterizedTest
    @CsvSource({
        "app/src/main/google-services.json, unproven",
        "app/google-services (1).json, unproven",
        "google-services.json, unproven",
        "app/src/release/google-services.json, ready",
        "pipeline/google-services.json, ready"
    })
    void aMisplacedConfigFileDoesNotStandInForItself(String place, String expected) throws IOException {
        Path config = project.folder().resolve("app/google-services.json");
        project.file(place, Files.readString(config));
        Files.delete(config);
        assertThat(verdict("release")).startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "main, ANDROID_ID, 'unproven, gap'",
        "release, ANDROID_ID, 'unproven, gap'",
        "main, WEB_ID, ready",
        "debug, ANDROID_ID, ready"
    })
    void aTranslationMayReplaceTheClient(String set, String id, String expected) {
        project.file(
                "app/src/" + set + "/res/values-de/strings.xml",
                "<resources><string name='server'>" + id + "</string></resources>");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @Test
    void anotherProjectsConfigFileMattersWhereFirebaseTakesTheToken() {
        project.file("app/src/release/google-services.json", """
            {"project_info": {"project_id": "staging", "project_number": "999"},
             "client": [{"client_info": {"android_client_info": {"package_name": "com.example.shop"}}}]}
            """);
        assertThat(verdict("release")).startsWith("unproven, firebase-project-differs");
        project.file("app/src/main/java/Auth.kt", "val a = b.requestIdToken(getString(R.string.server))");
        assertThat(verdict("release")).startsWith("ready, firebase-project-differs");
    }

    @ParameterizedTest
    @CsvSource({"app/bin, false", "wear/bin, true"})
    void anEditorsCopyOfAModuleIsNoApp(String place, boolean listed) throws IOException {
        project.file(place + "/build.gradle", Files.readString(project.folder().resolve("app/build.gradle")));
        assertThat(check().out().contains(place)).isEqualTo(listed);
    }
}
