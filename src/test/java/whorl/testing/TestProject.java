package whorl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import whorl.io.FileAccess;
import whorl.model.Names;
import whorl.model.Texts;

/** Writes a project folder for project "shop". Each kind starts out right, so that a test shows its one difference. */
public record TestProject(Path folder) {
    public static final TestKey KEY = TestKey.named("release");
    public static final String ANDROID =
            Facts.clientId("111", Texts.lower(KEY.certificate().sha1().hex().substring(0, 8)));
    public static final String IOS = Facts.clientId("111", "ios");
    public static final String PASSWORD = "s3cret-of-the-store";

    public TestProject file(String path, String text) {
        FileAccess.write(
                folder.resolve(path),
                text.replace("WEB_ID", Facts.WEB)
                        .replace("ANDROID_ID", ANDROID)
                        .replace("IOS_ID", IOS)
                        .replace("IOS_SCHEME", Names.reversed(IOS))
                        .getBytes(UTF_8));
        return this;
    }

    /** An app module under a path, with more of the android block from line 8 on. */
    public TestProject gradle(String under, String more) {
        file(under + "settings.gradle", "include ':app'")
                .file(under + "gradle.properties", "STORE_PASSWORD=" + PASSWORD)
                .file(
                        under + "app/google-services.json",
                        Facts.googleServices(KEY.certificate().sha1()));
        KEY.writeKeystore(folder.resolve(under + "app/release.p12"), "PKCS12", PASSWORD);
        return file(under + "app/build.gradle", """
                apply plugin: 'com.android.application'
                apply plugin: 'com.google.gms.google-services'
                android {
                    defaultConfig { applicationId 'com.example.shop' }
                    signingConfigs { release { storeFile file('release.p12'); storePassword STORE_PASSWORD } }
                    buildTypes { release { signingConfig signingConfigs.release } }

                %s
                }
                """.formatted(more));
    }

    public TestProject reactNative(String code) {
        return gradle("android/", "apply from: project(':react-native-config').projectDir.getPath() + '/dotenv.gradle'")
                .file(
                        "package.json",
                        "{\"dependencies\": {\"react-native\": \"1\", \"react-native-config\": \"1\", \"@react-native-google-signin/google-signin\": \"1\"}}")
                .file("src/auth.ts", code);
    }

    public TestProject flutter(int pluginVersion, String code) {
        return gradle("android/", "")
                .file(
                        "pubspec.yaml",
                        "dependencies:\n  flutter:\n    sdk: flutter\n  google_sign_in: ^" + pluginVersion + ".0.0\n")
                .file("lib/auth.dart", code);
    }

    public TestProject expo(String config) {
        return file(
                        "package.json",
                        "{\"dependencies\": {\"expo\": \"1\", \"@react-native-google-signin/google-signin\": \"1\"}}")
                .file(
                        "google-services.json",
                        Facts.googleServices(KEY.certificate().sha1()))
                .firebasePlist("GoogleService-Info.plist", Facts.APP)
                .file("App.js", "GoogleSignin.configure({webClientId: 'WEB_ID'})")
                .file("app.config.js", config);
    }

    public TestProject firebasePlist(String path, String bundleId) {
        return file(
                path,
                plist(
                        "<key>PROJECT_ID</key><string>shop</string><key>GCM_SENDER_ID</key><string>111</string>\n<key>CLIENT_ID</key><string>IOS_ID</string>\n<key>BUNDLE_ID</key><string>"
                                + bundleId + "</string>"));
    }

    /** One target with a Release configuration, whose scheme comes from the variable SCHEME of Release.xcconfig. */
    public TestProject xcode(String targetSettings, String script) {
        return firebasePlist("App/GoogleService-Info.plist", Facts.APP)
                .file("Release.xcconfig", "APP_ID = com.example.shop\nSCHEME = IOS_SCHEME // reversed")
                .file(
                        "App/Info.plist",
                        plist(
                                "<key>CFBundleURLTypes</key><array><dict><key>CFBundleURLSchemes</key>\n<array><string>$(SCHEME)</string></array></dict></array>"))
                .file("Shop.xcodeproj/project.pbxproj", """
                // !$*UTF8*$!
                { rootObject = ROOT; objects = {
                ROOT = {isa = PBXProject; buildConfigurationList = ALL; mainGroup = MAIN; targets = (APP); };
                ALL = {buildConfigurations = (BASE); };
                BASE = {name = Release; baseConfigurationReference = XC; buildSettings = {SDKROOT = iphoneos; PRODUCT_BUNDLE_IDENTIFIER = "$(APP_ID)"; }; };
                MAIN = {children = (XC, GROUP); }; XC = {path = Release.xcconfig; };
                GROUP = {children = (PLIST); path = App; }; PLIST = {path = "GoogleService-Info.plist"; };
                APP = {name = Shop; productType = "com.apple.product-type.application"; buildConfigurationList = OWN; buildPhases = (COPY, RUN); };
                COPY = {isa = PBXResourcesBuildPhase; files = (ENTRY); }; ENTRY = {fileRef = PLIST; };
                RUN = {isa = PBXShellScriptBuildPhase; shellScript = "%s"; };
                OWN = {buildConfigurations = (RELEASE); };
                RELEASE = {name = Release; buildSettings = {INFOPLIST_FILE = App/Info.plist; %s }; };
                }; }
                """.formatted(script, targetSettings));
    }

    public static String plist(String entries) {
        return "<plist version=\"1.0\"><dict>\n" + entries + "\n</dict></plist>";
    }
}
