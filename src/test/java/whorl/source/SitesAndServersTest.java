package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.io.JsonNode;
import whorl.testing.Facts;

class SitesAndServersTest extends ProjectTest {
    private static final String OTHER = Facts.clientId("111", "other");
    private static final String FOREIGN = Facts.clientId("222", "web");
    private static final String NODE = "client.verifyIdToken({idToken, audience: %s})";

    @BeforeEach
    void app() {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})").file("web/package.json", "{}");
    }

    private void write(String file, String code, String id) {
        project.file("web/" + file, code.replace("THE_ID", id).replace("\\n", "\n"));
    }

    private void server(String audience) {
        project.file("web/auth.js", NODE.formatted(audience));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        auth.ts   | const IDS = ['IOS_ID', 'THE_ID']; client.verifyIdToken({idToken, audience: IDS})
        Auth.java | class Auth { static final String ID = "THE_ID"; Object v = new GoogleIdTokenVerifier.Builder(t, f).setAudience(Collections.singletonList(ID)).build(); }
        Auth.kt   | val v = GoogleIdTokenVerifier.Builder(t, f).setAudience(listOf("IOS_ID", "THE_ID")).build()
        auth.py   | id_token.verify_oauth2_token(token, google_requests.Request(), IDS)  # it's (ours\\nIDS = ["IOS_ID", 'THE_ID']
        auth.py   | id_token.verify_oauth2_token(token, google_requests.Request(), audience="THE_ID")
        auth.go   | func f() { idtoken.Validate(ctx, token, id) }\\nimport "google.golang.org/api/idtoken"\\nconst id = "THE_ID"
        """)
    void aServerMustAcceptTheAudience(String file, String code) {
        write(file, code, "WEB_ID");
        assertThat(verdict("release")).isEqualTo("ready");
        assertThat(check().out()).doesNotContain("do not show which audiences");
        write(file, code, OTHER);
        assertThat(verdict("release")).isEqualTo("broken, audience-refused " + file + ":1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        auth.js | client.verifyIdToken({idToken, audience: ['THE_ID', process.env.MORE]})
        auth.js | client.verifyIdToken({idToken, audience: ['THE_ID', ...more()]})
        auth.js | const ids = ['THE_ID']; ids.push(more); client.verifyIdToken({idToken, audience: ids})
        auth.py | import google\\nIDS = ["THE_ID"]\\nIDS.append(more)\\nverify_oauth2_token(t, r, IDS)
        auth.py | import google\\naud = "THE_ID"\\ndef f(t, aud):\\n  verify_oauth2_token(t, r, aud)
        """)
    void unknownAudiencesGiveANote(String file, String code) {
        write(file, code, OTHER);
        assertThat(verdict("release")).isEqualTo("ready");
        assertThat(check().out()).contains("do not show which audiences");
    }

    @Test
    void aServersSettingsAreOnlyLikely() {
        server("process.env.CLIENT");
        project.file("web/.env", "CLIENT=" + OTHER);
        assertThat(verdict("release")).isEqualTo("unproven, audience-refused auth.js:1");
    }

    @Test
    void supabasesLocalConfigIsOnlyLikely() {
        String config = "[auth.external.google]\nenabled = true\nclient_id = \"%s\"";
        project.file("supabase/config.toml", config.formatted(OTHER + ",WEB_ID"));
        assertThat(verdict("release")).isEqualTo("ready");
        project.file("supabase/config.toml", config.formatted(OTHER));
        assertThat(verdict("release")).isEqualTo("unproven, audience-refused config.toml:3");
    }

    @Test
    void oneAcceptingCallIsEnoughButNotInATest() {
        server("'" + OTHER + "'");
        project.file("web/auth.test.js", NODE.formatted("'WEB_ID'"));
        assertThat(verdict("release")).startsWith("broken");
        assertThat(check().out()).contains("refused by the server at");
        project.file("web/mobile.js", NODE.formatted("'WEB_ID'"));
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void anExampleDoesNotCountButAPackageOfThatNameDoes() {
        String code = "val v = GoogleIdTokenVerifier.Builder(t, f).setAudience(listOf(\"THE_ID\"))";
        write("example/src/main/kotlin/Auth.kt", code, OTHER);
        assertThat(verdict("release")).isEqualTo("ready");
        write("src/main/kotlin/com/example/demo/Auth.kt", code, OTHER);
        assertThat(verdict("release")).isEqualTo("broken, audience-refused Auth.kt:1");
    }

    @Test
    void aTokenForFirebaseIsNotRefused() {
        server("'" + OTHER + "'");
        project.file("src/firebase.ts", "auth().signInWithCredential(GoogleAuthProvider.credential(idToken))");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void aStagingVariantMayHaveAnotherProjectThanTheServer() {
        project.gradle("android/", "flavorDimensions 'env'\nproductFlavors { staging {}\nprod {}\nblue {} }");
        server("'" + FOREIGN + "'");
        assertThat(verdict("stagingRelease")).isEqualTo("ready");
        assertThat(verdict("blueRelease")).isEqualTo("unproven, audience-refused auth.js:1");
        assertThat(verdict("prodRelease")).isEqualTo("broken, audience-refused auth.js:1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        main.js    | window.google.accounts.id.initialize({client_id: 'THE_ID', callback})
        index.html | <p>It's us</p><div id="g_id_onload" data-client_id="THE_ID"></div>\\n<!-- <div data-client_id="ANDROID_ID"> -->
        index.html | <script>const id = 'THE_ID'; google.accounts.id.initialize({client_id: id})</script>
        main.tsx   | import {GoogleOAuthProvider} from '@react-oauth/google'; const id = 'THE_ID'; render(<GoogleOAuthProvider clientId={id}><App/></GoogleOAuthProvider>)
        """)
    void aSiteNeedsAWebClientOfTheProject(String file, String code) {
        write(file, code, "WEB_ID");
        assertThat(verdict("release")).isEqualTo("ready");
        write(file, code, FOREIGN);
        assertThat(verdict("release")).isEqualTo("broken, web-client-wrong-project " + file + ":1");
        write(file, code, "ANDROID_ID");
        assertThat(verdict("release")).isEqualTo("broken, web-client-wrong-type " + file + ":1");
        assertThat(check().json().get("findings").items())
                .filteredOn(finding -> finding.get("rule").text().equals("web-client-wrong-type"))
                .hasSize(1);
    }

    @Test
    void aPlaceholderIsNoAudience() {
        project.file("src/auth.ts", "GoogleSignin.configure({webClientId: 'YOUR.apps.googleusercontent.com'})");
        assertThat(shell.run("check", project.folder(), "--verbose").out()).contains("its audience is not known");
        assertThat(shell.run("check", project.folder()).out()).doesNotContain("its audience is");
    }

    @Test
    void eachVariantStatesItsAudience() {
        JsonNode audience = check().json().get("builds").items().get(0).get("audience");
        assertThat(audience.get("kind").text()).isEqualTo("web-client");
        assertThat(audience.get("clientIds").items().get(0).text()).isEqualTo(Facts.WEB);
        assertThat(shell.run("check", project.folder()).out()).contains("its audience is the web client");
    }
}
