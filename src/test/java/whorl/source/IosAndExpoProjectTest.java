package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import whorl.testing.Facts;
import whorl.testing.TestProject;

class IosAndExpoProjectTest extends ProjectTest {
    @Test
    void settingsComeFromTheStrongestLevel() {
        project.xcode("", "");
        assertThat(verdict("Release")).isEqualTo("ready");
        project.xcode(
                "\"PRODUCT_BUNDLE_IDENTIFIER[sdk=iphoneos*]\" = \"$(inherited).$(TARGET_NAME:lower)\"; \"APP_ID[sdk=macosx*]\" = no;",
                "");
        assertThat(variants()).containsExactly("Release com.example.shop.shop");
        assertThat(verdict("Release")).isEqualTo("broken, config-file-mismatch GoogleService-Info.plist:4");
    }

    @Test
    void aVariableThatIsNotSetIsEmptyUnlessAMissingFileMaySetIt() {
        project.xcode("APP_ID = com.example.shop;", "")
                .file("Release.xcconfig", "#include? \"Local.xcconfig\"\n#include \"Pods/Pods-Shop.xcconfig\"");
        assertThat(verdict("Release")).isEqualTo("broken, url-scheme-missing Info.plist:3");
        assertThat(check().out()).contains("variable SCHEME");
        project.file("Release.xcconfig", "#include \"Secrets.xcconfig\"");
        assertThat(verdict("Release")).isEqualTo("unproven, gap");
    }

    @Test
    void aScriptThatCopiesTheConfigFileLeavesItUnknownAndOneThatReadsItDoesNot() {
        project.xcode("", "cp $CONFIGURATION/GoogleService-Info.plist $APP");
        assertThat(verdict("Release")).isEqualTo("unproven, gap");
        project.xcode("", "Crashlytics/upload-symbols -gsp GoogleService-Info.plist");
        assertThat(verdict("Release")).isEqualTo("ready");
    }

    @Test
    void aClientInCodeOutranksTheConfigFile() {
        project.xcode("", "")
                .file(
                        "App/Auth.swift",
                        "FirebaseApp.configure()\nguard let id = FirebaseApp.app()?.options.clientID else { return }\nGIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: id)");
        assertThat(verdict("Release")).isEqualTo("ready");
        project.file(
                "App/Auth.swift",
                "\nGIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: \"222-ios.apps.googleusercontent.com\")");
        assertThat(verdict("Release")).isEqualTo("broken, ios-client-mismatch Auth.swift:2");
    }

    @Test
    void variablesThatReferToEachOtherAreUnknown() {
        project.xcode("APP_ID = \"$(B)$(B)\"; B = \"$(APP_ID)$(APP_ID)\";", "");
        assertThat(variants()).containsExactly("Release (unknown)");
    }

    @Test
    void aMergeConflictIsNamedWithItsLine() {
        project.xcode("\n<<<<<<< HEAD\n", "");
        assertThat(check().err()).hasLineCount(1).contains("project.pbxproj: line 13");
    }

    @Test
    void expoAddsTheConfigFilesSchemeAndLeavesTheKeyToItsService() {
        project.file("app.json", "{\"expo\": {\"android\": {\"package\": \"com.example.shop\"}}}")
                .expo("""
                export default ({config}) => ({...config,
                  ios: {bundleIdentifier: config.android.package, googleServicesFile: process.env.PLIST ?? './GoogleService-Info.plist'}})""");
        assertThat(verdict("ios")).as("the path is only a fallback").isEqualTo("unproven, gap");
        project.file(".env", "PLIST=GoogleService-Info.plist");
        assertThat(verdict("ios")).isEqualTo("ready");
        assertThat(verdict("android")).isEqualTo("unproven, signing-key-unknown app.config.js:1");
    }

    @Test
    void aMissingSchemeIsFixedWhereTheProjectSetsIt() {
        project.expo("export default {platforms: ['ios'], ios: {bundleIdentifier: 'com.example.shop'}}")
                .file("src/auth.ts", "GoogleSignin.configure({iosClientId: '" + Facts.clientId("111", "ios") + "'})");
        assertThat(check().out()).contains("url-scheme-missing", "iosUrlScheme").doesNotContain("Xcode");
    }

    @Test
    void aConfigFileFromOutsideTheFolderIsNamedAsSuch() throws IOException {
        project.xcode("APP_ID = com.example.shop;", "");
        assertThat(check().out()).doesNotContain("Copy items");
        Path file;
        try (Stream<Path> all = Files.walk(project.folder())) {
            file = all.filter(each -> each.endsWith("project.pbxproj"))
                    .findFirst()
                    .orElseThrow();
        }
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("\"GoogleService-Info.plist\"", "\"../../Downloads/GoogleService-Info.plist\""));
        assertThat(check().out())
                .containsIgnoringWhitespaces("from outside the folder", "is not among the target's resources");
    }

    @Test
    void anExpoVariantIsOnlyLikelyUntilEasSaysWhatProductionSets() {
        project.expo(
                "const DEV = process.env.APP_VARIANT === 'dev'\nmodule.exports = {platforms: ['android'], android: {package: DEV ? 'a.dev' : 'com.example.shop'}}");
        assertThat(variants()).containsExactly("android com.example.shop");
        assertThat(check().out()).contains("Whorl assumed com.example.shop");
        project.file("eas.json", "{\"build\": {\"dev\": {\"env\": {\"APP_VARIANT\": \"dev\"}}, \"production\": {}}}");
        assertThat(variants()).containsExactly("android com.example.shop", "android:dev a.dev");
        assertThat(check().out()).doesNotContain("Whorl assumed");
    }

    @Test
    void aNativeFolderHasTheLastWordOverExposConfig() {
        project.expo("export default {platforms: ['android'], android: {package: 'com.example.old'}}")
                .gradle("android/", "");
        assertThat(variants()).containsExactly("debug com.example.shop", "release com.example.shop");
    }

    @Test
    void aConfigFileThatIsOnlyAbsentIsNotSaidToLieOutside() throws IOException {
        project.xcode("", "").file("App/Auth.swift", "GIDSignIn.sharedInstance.signIn()");
        Files.delete(project.folder().resolve("App/GoogleService-Info.plist"));
        assertThat(check().out()).contains("config-file-missing").doesNotContain("outside the folder");
    }

    @Test
    void anAppWithTheLibraryAndNoClientOrSchemeIsToldSoWithoutAnyFacts() throws IOException {
        project.expo(
                "export default {android: {package: 'com.example.shop'}, ios: {bundleIdentifier: 'com.example.shop'}}");
        Files.delete(project.folder().resolve("GoogleService-Info.plist"));
        Files.delete(project.folder().resolve("google-services.json"));
        assertThat(verdict("ios")).startsWith("unproven").contains("url-scheme-missing");
        assertThat(check().rules()).filteredOn("package-not-registered"::equals).hasSize(2);
    }

    @Test
    void anAppThatNamesNoClientIsToldToNameItAsWellAsItsScheme() {
        project.expo("export default {ios: {bundleIdentifier: 'com.example.shop'}}");
        assertThat(check("--variant", "ios").out())
                .contains("url-scheme-missing", "names no iOS client either", "Name the iOS client");
    }

    @Test
    void aMalformedIdInApplesFileFailsOnlyTheAppThatItIsMeantFor() {
        project.xcode("CODE_SIGN_ENTITLEMENTS = App/App.entitlements;", "")
                .file(
                        "App/App.entitlements",
                        TestProject.plist(
                                "<key>com.apple.developer.associated-domains</key><array><string>applinks:shop.example.com</string></array>"));
        String file = "site/shop.example.com/.well-known/apple-app-site-association";
        String content = "{\"applinks\": {\"details\": [{\"appIDs\": [%s], \"paths\": [\"*\"]}]}}";
        shell.file(file, content.formatted("\"ABCDE12345.com.example.shop\", \"com.example.shop.desktop\""));
        assertThat(verdict("Release", "--links", "--mirror", folder.resolve("site")))
                .startsWith("ready, aasa-invalid");
        assertThat(check("--links", "--mirror", folder.resolve("site")).out())
                .contains("The link rules ran for com.example.shop on shop.example.com");
        shell.file(file, content.formatted("\"com.example.shop\""));
        assertThat(verdict("Release", "--links", "--mirror", folder.resolve("site")))
                .startsWith("broken, aasa-invalid");
    }

    @Test
    void withNoSchemeOfGooglesEvenAnUnknownClientFails() {
        project.xcode("", "")
                .file("App/Auth.swift", "GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: fetch())");
        assertThat(verdict("Release")).isEqualTo("unproven, gap");
        project.file("Release.xcconfig", "APP_ID = com.example.shop\nSCHEME = shop");
        assertThat(verdict("Release")).isEqualTo("broken, url-scheme-missing Release.xcconfig:2, gap");
    }

    @Test
    void aMissingConfigFileHidesNoFaultOfAClientInCode() {
        project.expo(
                "export default {ios: {bundleIdentifier: 'com.example.new', googleServicesFile: './absent.plist'}, plugins: [['@react-native-google-signin/google-signin', {iosUrlScheme: 'IOS_SCHEME'}]]}");
        project.file("App.js", "GoogleSignin.configure({iosClientId: 'IOS_ID'})");
        assertThat(verdict("ios")).startsWith("broken, ios-client-mismatch");
        project.file("App.js", "GoogleSignin.configure({iosClientId: '111-other.apps.googleusercontent.com'})");
        assertThat(verdict("ios")).startsWith("broken").contains("url-scheme-missing");
        project.file("App.js", "GoogleSignin.configure({iosClientId: 'YOUR_ID.apps.googleusercontent.com'})");
        assertThat(verdict("ios")).startsWith("broken").contains("ios-client-mismatch App.js:1");
    }

    @Test
    void variantsThatNeedDifferentValuesDoNotShareAFinding() {
        project.file("Info.plist", TestProject.plist(""));
        List<Object> call = new ArrayList<>(List.of("check", project.folder()));
        for (String name : List.of("one", "two")) {
            String app =
                    "<key>PROJECT_ID</key><string>shop</string><key>GCM_SENDER_ID</key><string>111</string><key>BUNDLE_ID</key><string>com.example."
                            + name + "</string>";
            new TestProject(project.folder().resolve(name))
                    .xcode("INFOPLIST_FILE = ../Info.plist; APP_ID = com.example." + name + ";", "")
                    .file("App/Auth.swift", "GIDSignIn.sharedInstance.signIn()")
                    .file("App/GoogleService-Info.plist", TestProject.plist(app));
            new TestProject(folder)
                    .file(
                            name + ".plist",
                            TestProject.plist(app + "<key>CLIENT_ID</key><string>111-" + name
                                    + ".apps.googleusercontent.com</string>"));
            call.addAll(List.of("--with", folder.resolve(name + ".plist")));
        }
        assertThat(shell.run(call.toArray()).out())
                .contains("com.googleusercontent.apps.111-one", "com.googleusercontent.apps.111-two");
    }
}
