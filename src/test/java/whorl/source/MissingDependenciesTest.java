package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code that needs a library or plugin which the project's lists lack. */
class MissingDependenciesTest extends ProjectTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    implementation 'com.google.android.gms:play-services-maps:18.0.0' | unproven, gap
    implementation libs.maps | unproven, gap
    implementation 'com.google.android.gms:play-services-auth:21.0.0' | ready
    implementation libs.auth | ready
    implementation 'com.firebaseui:firebase-ui-auth:8.0.0' | ready
    implementation Libraries.google | ready
    """)
    void androidCodeNeedsPlayServices(String dependency, String expected) {
        project.gradle("", "}\ndependencies {\n" + dependency)
                .file("gradle/libs.versions.toml", """
                [libraries]
                maps = "com.google.android.gms:play-services-maps:18.0.0"
                auth = "com.google.android.gms:play-services-auth:21.0.0"
                """)
                .file(
                        "app/src/main/java/Login.kt",
                        "val options = GoogleSignInOptions.Builder().requestIdToken(\"WEB_ID\")");
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    buildscript { dependencies { classpath 'com.android.tools.build:gradle:8.5.0' } } | unproven, gap
    plugins { id 'com.android.application' version '8.5.0' apply false } | unproven, gap
    buildscript { dependencies { classpath 'com.android.tools.build:gradle'; classpath('com.google.gms:google-services:4.4.2') } } | ready
    buildscript { dependencies { classpath 'com.android.tools.build:gradle'; classpath Plugins.google } } | ready
    plugins { id 'com.android.application' version '8.5.0' apply false; id('com.google.gms.google-services') version '4.4.2' apply false } | ready
    """)
    void anAppliedPluginMustComeFromSomewhere(String root, String expected) {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})").file("android/build.gradle", root);
        assertThat(verdict("release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    "# pod 'GoogleSignIn'" | unproven, gap
    pod 'GoogleSignIn' | ready
    pod 'GoogleSignInSwiftSupport' | ready
    pod 'Accounts', :path => '../accounts' | ready
    """)
    void iosCodeNeedsThePod(String pod, String expected) {
        project.xcode("", "")
                .file("Podfile", "target 'Shop' do\n  pod 'Charts'\n  " + pod + "\nend\n")
                .file(
                        "App/Auth.swift",
                        "import GoogleSignIn\nfunc start() { GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: \"IOS_ID\") }");
        assertThat(verdict("Release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"'', 'unproven, gap'", "PRODUCT, ready"})
    void aSwiftPackageCountsOnceTheTargetTakesItsProduct(String products, String expected) throws IOException {
        project.xcode("", "")
                .file(
                        "App/Auth.swift",
                        "import GoogleSignIn\nfunc start() { GIDSignIn.sharedInstance.configuration = GIDConfiguration(clientID: \"IOS_ID\") }");
        Path file = project.folder().resolve("Shop.xcodeproj/project.pbxproj");
        Files.writeString(file, Files.readString(file).replace("APP = {", """
            PACKAGE = {isa = XCRemoteSwiftPackageReference; repositoryURL = "https://github.com/google/GoogleSignIn-iOS"; };
            PRODUCT = {package = PACKAGE; productName = GoogleSignIn; };
            APP = {packageProductDependencies = (%s);
            """.formatted(products)));
        assertThat(verdict("Release")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"@react-native-firebase/app, ready", "@react-native-firebase/storage, 'unproven, gap'"})
    void reactNativeFirebaseNeedsItsAppPackage(String other, String expected) {
        project.reactNative(
                        "import auth from '@react-native-firebase/auth';\nGoogleSignin.configure({webClientId: 'WEB_ID'})")
                .file("package.json", """
                {"dependencies": {"react-native": "0.76", "@react-native-google-signin/google-signin": "13",
                  "@react-native-firebase/auth": "21", "%s": "21"}}
                """.formatted(other));
        assertThat(verdict("release")).isEqualTo(expected);
    }
}
