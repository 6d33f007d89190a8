package whorl.source;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import whorl.artifact.BuildReader;
import whorl.importer.DocumentReader;
import whorl.model.Progress;
import whorl.source.files.Computer;
import whorl.testing.Facts;
import whorl.testing.TestProject;
import whorl.workspace.CheckOperation;
import whorl.workspace.FixOperation;
import whorl.workspace.RunFacts;

class FixTest extends ProjectTest {
    private String fix(Object... options) {
        return shell.ok(Stream.concat(Stream.of("fix", project.folder()), Stream.of(options))
                        .toArray())
                .out();
    }

    private Path file(String name) {
        return project.folder().resolve(name);
    }

    @Test
    void onlyTheLiteralChangesAndOnlyWhenAsked() throws IOException {
        String code = "\uFEFF// é '%s'\r\nGoogleSignin.configure({webClientId: '%s'})\r\n";
        byte[] wrong = code.formatted(TestProject.ANDROID, TestProject.ANDROID).getBytes(UTF_16LE);
        project.reactNative("");
        Files.write(file("src/auth.ts"), wrong);
        assertThat(fix()).contains("+GoogleSignin.configure({webClientId: '" + Facts.WEB);
        assertThat(file("src/auth.ts")).hasBinaryContent(wrong);
        fix("--apply");
        assertThat(file("src/auth.ts"))
                .hasBinaryContent(code.formatted(TestProject.ANDROID, Facts.WEB).getBytes(UTF_16LE));
        assertThat(fix("--apply")).contains("Nothing to fix");
    }

    @Test
    void aDiffOfVariablesShowsNoOtherValue() {
        project.reactNative(
                        "import Config from 'react-native-config'\nGoogleSignin.configure({webClientId: Config.WEB})")
                .file(".env", "DB=hunter2\nWEB=ANDROID_ID\nPIN=hunter3\n");
        assertThat(fix("--apply")).contains("+WEB=" + Facts.WEB).doesNotContain("hunter");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void aValueThatAnotherVariantNeedsStays() throws IOException {
        project.gradle(
                        "",
                        "flavorDimensions 'env'\nproductFlavors { prod {}\n dev { applicationId 'com.example.dev' } }")
                .file(
                        "app/src/dev/google-services.json",
                        Facts.googleServices(TestProject.KEY.certificate().sha1())
                                .replace(Facts.APP, "com.example.dev")
                                .replace("\"111", "\"222")
                                .replace("\"shop\"", "\"other-shop\""))
                .file(
                        "app/build.gradle",
                        Files.readString(file("app/build.gradle"))
                                + "dependencies { implementation 'com.google.android.libraries.identity.googleid:googleid:1.1.1' }")
                .file(
                        "app/src/main/java/Auth.kt",
                        "val option = GetGoogleIdOption.Builder().setServerClientId(\"WEB_ID\").build()");
        assertThat(fix("--variant", "devRelease", "--apply"))
                .contains("would not suit", "prodRelease", "Nothing was changed");
    }

    @Test
    void twoWebClientsAreNamedAsChoices() {
        String other = Facts.clientId("111", "second");
        project.reactNative("GoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        shell.ok("import", file("android/app/google-services.json"));
        shell.ok("client", "add", other, "--project", "shop", "--type", "web");
        assertThat(fix("--apply")).contains("- " + other, "- " + Facts.WEB, "Nothing was changed");
    }

    @Test
    void aFileThatChangedSinceTheCheckIsRefused() {
        project.reactNative("GoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        DocumentReader reader = new DocumentReader(
                        new BuildReader(null, Progress.NONE), (name, attempt) -> Optional.empty(), Clock.systemUTC())
                .withProjects(new Computer(Map.of(), folder));
        RunFacts none = new RunFacts(null, List.of(), List.of(), Clock.systemUTC());
        FixOperation.Plan plan = FixOperation.plan(
                CheckOperation.Request.of(reader.readEach(List.of(project.folder())), none, null),
                reader,
                finding -> true);
        project.file("src/auth.ts", "// mine");
        assertThatThrownBy(plan::apply).hasMessageContaining("changed since the check");
        assertThat(file("src/auth.ts")).hasContent("// mine");
    }

    @Test
    void aFilterGetsAutoVerifyAndTheSiteItsFingerprint() throws IOException {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})")
                .file("whorl.toml", "[sites]\n\"shop.example.com\" = \"web\"")
                .file("web/.well-known/assetlinks.json", "[]\n")
                .file("android/app/src/main/AndroidManifest.xml", """
    <manifest xmlns:android="http://schemas.android.com/apk/res/android"><application>
    <activity android:name=".Main" android:exported="true"><intent-filter android:autoVerify="true">
    <action android:name="android.intent.action.VIEW"/><category android:name="android.intent.category.DEFAULT"/>
    <category android:name="android.intent.category.BROWSABLE"/><data android:scheme="https" android:host="shop.example.com"/>
    </intent-filter></activity></application></manifest>""");
        fix("--apply");
        assertThat(file("web/.well-known/assetlinks.json"))
                .content()
                .contains(Facts.APP, TestProject.KEY.certificate().sha256().toString());
        String manifest = "android/app/src/main/AndroidManifest.xml";
        String right = Files.readString(file(manifest));
        project.file(manifest, right.replace(" android:autoVerify=\"true\"", ""));
        assertThat(fix("--apply")).contains("host-not-claimed");
        assertThat(file(manifest)).hasContent(right);
    }

    @Test
    void onlyTheWrongProfileOfEasJsonChanges() throws IOException {
        String profiles = """
                {"build": {
                  "preview": {"env": {"EXPO_PUBLIC_WEB": "%s"}},
                  "production": {"env": {"EXPO_PUBLIC_WEB": "%s", "ANDROID": "%s"}}}}
                """;
        project.expo(
                        "export default {android: {package: 'com.example.shop', googleServicesFile: './google-services.json'}}")
                .file("App.js", "GoogleSignin.configure({webClientId: process.env.EXPO_PUBLIC_WEB})")
                .file("eas.json", profiles.formatted(TestProject.ANDROID, Facts.WEB, TestProject.ANDROID));
        fix("--apply");
        assertThat(Files.readString(file("eas.json")))
                .isEqualTo(profiles.formatted(Facts.WEB, Facts.WEB, TestProject.ANDROID));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anXcconfigKeepsItsCommentLineEndsAndPermissions() throws IOException {
        project.xcode("", "")
                .file("Release.xcconfig", "APP_ID = com.example.shop\r\nSCHEME = IOS_SCHEME // reversed\r\n");
        Path settings = file("Release.xcconfig");
        String right = Files.readString(settings);
        String plist = Files.readString(file("App/Info.plist"));
        Files.writeString(settings, right.replace("apps.111", "apps.999"));
        Files.setPosixFilePermissions(settings, PosixFilePermissions.fromString("rwxrw----"));
        fix("--apply");
        assertThat(Files.readString(settings)).isEqualTo(right);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(settings)))
                .isEqualTo("rwxrw----");
        assertThat(file("App/Info.plist")).hasContent(plist);
    }

    @Test
    void newLinesEndAsTheFilesOwnDo() throws IOException {
        project.xcode("", "")
                .file("App/Info.plist", TestProject.plist("<key>A</key><true/>").replace("\n", "\r\n"));
        fix("--apply");
        assertThat(Files.readString(file("App/Info.plist")).replace("\r\n", ""))
                .contains("com.googleusercontent.apps.111")
                .doesNotContain("\n", "\r");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void nothingIsWrittenThroughALinkOutOfTheFolder() throws IOException {
        project.reactNative("GoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        assertThat(fix()).contains("+GoogleSignin");
        Path outside = Files.move(file("src/auth.ts"), folder.resolve("auth.ts"));
        Files.createSymbolicLink(file("src/auth.ts"), outside);
        assertThat(fix("--apply")).doesNotContain("Wrote");
        assertThat(outside).content().contains(TestProject.ANDROID);
        assertThat(file("src/auth.ts")).isSymbolicLink();
    }

    @Test
    void fixIsOfferedForASchemeOnlyOnceTheAppNamesItsClient() throws IOException {
        project.xcode("", "").file("Release.xcconfig", "APP_ID = com.example.shop\nSCHEME = other");
        assertThat(shell.run("check", project.folder()).out()).contains("url-scheme-missing", "whorl fix");
        Files.move(file("App/GoogleService-Info.plist"), file("client_1.plist"));
        Path xcode = file("Shop.xcodeproj/project.pbxproj");
        Files.writeString(xcode, Files.readString(xcode).replace("files = (ENTRY)", "files = ()"));
        project.file("App/Auth.swift", "import GoogleSignIn\nGIDSignIn.sharedInstance.signIn(withPresenting: view)");
        assertThat(shell.run("check", project.folder()).out())
                .contains("url-scheme-missing")
                .doesNotContain("whorl fix");
    }

    @Test
    void aWarningThatAnotherVariantHadAlreadyStopsNoFix() throws IOException {
        project.flutter(6, "final google = GoogleSignIn(serverClientId: '" + Facts.clientId("999", "web") + "');");
        new TestProject(file("ios"))
                .xcode("", "")
                .file(
                        "App/Info.plist",
                        TestProject.plist(
                                "<key>GIDClientID</key><string>IOS_ID</string><key>CFBundleURLTypes</key><array><dict><key>CFBundleURLSchemes</key><array><string>IOS_SCHEME</string></array></dict></array>"));
        Path xcode = file("ios/Shop.xcodeproj/project.pbxproj");
        project.file(
                "ios/Shop.xcodeproj/project.pbxproj", Files.readString(xcode).replace("files = (ENTRY)", "files = ()"));
        assertThat(check().out()).contains("server-client-unused");
        assertThat(fix("--apply")).contains("Wrote").doesNotContain("would not suit");
    }
}
