package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import whorl.testing.TestProject;

class XcodeGradesTest extends ProjectTest {
    private String verdictWith(String lines) {
        project.xcode("", "").file("Release.xcconfig", "APP_ID = com.example.shop\nSCHEME = IOS_SCHEME\n" + lines);
        return verdict("Release");
    }

    @Test
    void whatXcodesRulesSettleIsProved() {
        assertThat(verdictWith("LAST = shop\nAPP_ID = com.example.$LAST")).isEqualTo("ready");
        assertThat(verdictWith("APP_ID[config=Deb*] = other\nAPP_ID[sdk=iphonesimulator*] = other"))
                .isEqualTo("ready");
        assertThat(verdictWith("APP_ID[config=Rel*] = com.example.other")).startsWith("broken");
        verdictWith("NAME = 1a.b\nAPP_ID = com.x$(NAME:rfc1034identifier)");
        assertThat(variants()).containsExactly("Release com.x-a-b");
    }

    @Test
    void whatIsNotModelledIsOnlyLikely() {
        for (String lines : List.of(
                "APP_ID = $(inherited:base)",
                "APP_ID[sdk=iphoneos17*] = com.example.shop",
                "#include \"Local.xcconfig\"",
                "<<<<<<< HEAD\n=======\n>>>>>>> other")) {
            assertThat(verdictWith(lines)).as(lines).startsWith("unproven");
            assertThat(variants()).containsExactly("Release com.example.shop");
        }
    }

    @Test
    void aStepThatSetsTheBundleIdCountsAlsoInAFileThatItCalls() {
        project.xcode("", "${SRCROOT}/tools/id.sh").file("tools/id.sh", "PlistBuddy -c 'Print :CFBundleIdentifier' $P");
        assertThat(verdict("Release")).isEqualTo("ready");
        project.file("tools/id.sh", "PlistBuddy -c 'Set :CFBundleIdentifier x' $P");
        assertThat(verdict("Release")).isEqualTo("unproven, gap");
    }

    @Test
    void aBundledConfigFileThatIsStillBase64IsNotReady() throws IOException {
        project.xcode("", "")
                .file(
                        "App/Info.plist",
                        TestProject.plist(
                                "<key>GIDClientID</key><string>IOS_ID</string><key>CFBundleURLTypes</key><array><dict><key>CFBundleURLSchemes</key><array><string>IOS_SCHEME</string></array></dict></array>"));
        assertThat(verdict("Release")).isEqualTo("ready");
        Path config = project.folder().resolve("App/GoogleService-Info.plist");
        Files.write(config, Base64.getEncoder().encode(Files.readAllBytes(config)));
        assertThat(verdict("Release")).isEqualTo("unproven, gap");
    }
}
