package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.model.internal.NameWords;
import whorl.testing.TestProject;

/** How a name in an app's code is followed to its value, and how sure that is. WRONG is an Android client. */
class NamesInCodeTest extends ProjectTest {
    private static final String LIKELY = "unproven, gap";

    private static String filled(String code) {
        return code.replace("WRONG", "ANDROID_ID").replace('~', '\n');
    }

    private String outcome(String variant) {
        return verdict(variant).replaceAll(" \\S+:[0-9]+", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    fun a() { val id = "WEB_ID"; b.setServerClientId(id) }~fun c() { val id = "WRONG" } | `` | ready
    val id = "WRONG"~fun a() { val id = "WEB_ID"; b.setServerClientId(id) } | `` | ready
    val id = "WEB_ID"~fun a(id: String) { b.setServerClientId(id) } | `` | unproven, gap
    val id = "WEB_ID"~fun a() { all.forEach { id -> b.setServerClientId(id) } } | `` | unproven, gap
    fun a(id: String) = b.setServerClientId(id) | fun c() = a("WRONG") | unproven, web-client-wrong-type, gap
    fun a(x: Int, id: String = "WEB_ID") { b.setServerClientId(id) } | fun c() = a(1) | unproven, gap
    fun a() { b.setServerClientId(webId) } | fun c() { val webId = "WEB_ID" } | unproven, gap
    fun a() { b.setServerClientId(WEB) } | const val WEB = "WRONG" | broken, web-client-wrong-type
    fun a() { b.setServerClientId(WEB) } | class Other { val WEB = "WEB_ID" } | unproven, gap
    import a.Ids.WEB~fun a() { b.setServerClientId(WEB) } | object Ids { const val WEB = "WEB_ID" } | ready
    class A { fun a() { b.setServerClientId(ID) }~companion object { const val ID = "WEB_ID" } } | `` | ready
    fun a() { b.setServerClientId(Ids.web) } | object Ids { val web: String = "WEB_ID"~fun c() { val web = "WRONG" } } | ready
    fun a() { var id = "WEB_ID"; id = load(); b.setServerClientId(id) } | `` | unproven, gap
    fun a() { var id = "WEB_ID"; id += suffix; b.setServerClientId(id) } | `` | unproven, gap
    class A { var id = ""~fun a() { b.setServerClientId(id) }~fun c() { id = "WEB_ID" } } | `` | unproven, gap
    fun a() { if (fast) { b.setServerClientId("WEB_ID") } else { wait() } } | `` | ready
    fun a() { if (fast) { b.setServerClientId("WEB_ID") } else { b.setServerClientId("WRONG") } } | `` | unproven, web-client-wrong-type, gap
    fun a() { if (!BuildConfig.DEBUG) return~b.setServerClientId("WRONG") } | fun c() { b.setServerClientId("WEB_ID") } | ready
    fun a() { b.setServerClientId("WEB_ID") } | fun c() = Wrapper.start("WRONG") | unproven, gap
    fun a() { b.setServerClientId("WEB_ID") } | const val OLD = "WRONG" | ready
    fun a() = Wrapper.start(GoogleSignIn, "WEB_ID") | `` | unproven, gap
    """)
    void inKotlin(String code, String other, String expected) {
        project.gradle("", "")
                .file("app/src/main/java/A.kt", filled(code))
                .file("app/src/main/java/B.kt", filled(other));
        assertThat(outcome("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
    import {ID} from './ids'~GoogleSignin.configure({webClientId: ID}) # export const ID = 'WEB_ID' # ready
    import {WEB as ID} from './ids'~GoogleSignin.configure({webClientId: ID}) # export const ID = 'WRONG'~export const WEB = 'WEB_ID' # ready
    import * as ids from './ids'~GoogleSignin.configure({webClientId: ids.clientId}) # export const clientId = 'WRONG' # broken, web-client-wrong-type
    import ids from '@/ids'~GoogleSignin.configure({webClientId: ids.web}) # export default {web: 'WEB_ID'} # ready
    import ids from '$lib/ids'~GoogleSignin.configure({webClientId: ids.web}) # export default {web: 'WEB_ID'} # unproven, gap
    import {ids} from './ids'~const {web: webClientId} = ids~GoogleSignin.configure({webClientId}) # export const ids = {web: 'WEB_ID'} # ready
    const options = {webClientId: 'WEB_ID'}~options.webClientId = load()~GoogleSignin.configure(options) # `` # unproven, gap
    export const start = ({id}) => GoogleSignin.configure({webClientId: id}) # start({id: 'WRONG'}) # unproven, web-client-wrong-type, gap
    function a() { let id; if (Platform.OS === 'ios') { id = 'WRONG' } else { id = 'WEB_ID' }~GoogleSignin.configure({webClientId: id}) } # `` # ready
    GoogleSignin.configure({webClientId: load() || 'WEB_ID'}) # `` # unproven, gap
    """)
    void inJavaScript(String code, String other, String expected) {
        project.reactNative(filled(code))
                .file("src/ids.ts", filled(other))
                .file("tsconfig.json", "{\"compilerOptions\": {\"paths\": {\"@/*\": [\"./src/*\"]},},} // ours");
        assertThat(outcome("release")).isEqualTo(expected);
    }

    @Test
    void aFolderNamedLikeOneOfTestsIsTheAppsOwnDeeperDown() {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})")
                .file("scripts/try.ts", "GoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        assertThat(outcome("release")).isEqualTo("ready");
        project.file("src/screens/public/Login.tsx", "GoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        assertThat(outcome("release")).isEqualTo("broken, web-client-wrong-type");
    }

    @Test
    void aPackageOfTheRepositoryCountsOnlyIfTheAppDependsOnIt() {
        TestProject app = new TestProject(project.folder().resolve("apps/shop"))
                .reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})");
        project.file("packages/auth/package.json", "{\"name\": \"@shop/auth\"}")
                .file("packages/auth/src/index.ts", "GoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        assertThat(outcome("release")).isEqualTo("ready");
        app.file(
                "package.json",
                "{\"dependencies\": {\"react-native\": \"1\", \"@shop/auth\": \"workspace:*\","
                        + " \"@react-native-google-signin/google-signin\": \"13\"}}");
        assertThat(outcome("release")).isEqualTo("broken, web-client-wrong-type");
    }

    @Test
    void aDartFieldIsWhatItsConstructorIsProbablyGiven() {
        project.flutter(
                        7,
                        "class Auth { final String id;\nAuth({required this.id});\nvoid start() { GoogleSignIn.instance.initialize(serverClientId: id); } }")
                .file("lib/main.dart", "final auth = Auth(id: 'WEB_ID');");
        assertThat(outcome("release")).isEqualTo(LIKELY);
        assertThat(check().out()).contains("Whorl assumed the value at", "main.dart:1");
    }

    @Test
    void swiftsCompilerConditionChoosesAConstant() {
        project.xcode("", "")
                .file(
                        "App/Auth.swift",
                        "#if DEBUG\nlet id = \"WEB_ID\"\n#else\nlet id = \"IOS_ID\"\n#endif\nfunc a() { GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: id) }");
        assertThat(outcome("Release")).isEqualTo("ready");
    }

    @Test
    void aNameIsMatchedByItsWords() {
        assertThat(NameWords.of("iOSClientId")).containsExactly("ios", "client", "id");
        assertThat(NameWords.of("ACME_STUDIOS_WEBHOOK")).containsExactly("acme", "studios", "webhook");
    }
}
