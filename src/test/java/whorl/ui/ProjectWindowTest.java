package whorl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.model.Channel;
import whorl.testing.Facts;
import whorl.testing.TestApk;
import whorl.testing.TestProject;
import whorl.workspace.RecentFolders;

class ProjectWindowTest extends WindowTest {
    private static final String APK = "android/app/build/outputs/apk/release/app-release.apk";

    @Test
    void fromAFolderToAFixedVariantItsBuildAndItsKeptFacts() {
        TestProject project = new TestProject(folder.resolve("chosen"))
                .reactNative("GoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        FileAccess.write(
                project.folder().resolve("android/app/build/outputs/apk/release/app-release.apk"), new byte[0]);
        TestApk.of(Facts.APP)
                .signedBy(TestProject.KEY)
                .string("default_web_client_id", Facts.WEB)
                .writeTo(project.folder().resolve("android/app/build/outputs/apk/release/app-release.apk"));
        press("#check-folder");
        clickOn(find("release · Android"));
        sees("Do not publish this variant");
        sees("auth.ts:1");

        project.file("src/auth.ts", "GoogleSignin.configure({webClientId: 'WEB_ID'})");
        press(".fixed-it");
        sees("Ready to build");
        assertThat(whorl.ok("project", "list").out()).isEqualTo("None.\n");

        press("#keep-facts");
        find("#undo-last");
        assertThat(whorl.ok("key", "list").out())
                .contains(TestProject.KEY.certificate().sha1().brief().substring(0, 8));
        press(".found-build");
        sees("Ready to publish");
        seesNo("not among the past checks");
        seesNo("will be listed here");

        press("#recent-folders .button");
        find("#build-rows");
        assertThat(new RecentFolders(new Home(whorl.home())).all()).containsExactly(project.folder());
    }

    @Test
    void theWindowWritesTheSettingsAndFollowsThem() {
        TestProject project = new TestProject(folder.resolve("chosen"))
                .reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})");
        Path file = project.folder().resolve("whorl.toml");
        press("#check-folder");
        press("#set-up");
        sees("An Android client for release");
        press("#setup-create");
        sees("Choices here are saved in");
        press("#setup-skip-0");
        seesNo("An Android client for debug");
        assertThat(file).content().contains("skip = true", "# require-proof");
        push(KeyCode.ESCAPE);
        sees("Skipped, as the settings say: debug");
        sees("Ready to build");

        project.file("whorl.toml", "[variants.release]\nchanel = \"play\"");
        sees("whorl.toml:2");
        project.file("whorl.toml", "[variants.release]\nchannel = \"play\"\n[variants.debug]\nskip = true");
        seesNo("whorl.toml:2");
        seesNo("Ready to build");
    }

    @Test
    void aFindingOpensItsFileAndAppliesItsDiff() {
        TestProject project = new TestProject(folder.resolve("chosen"))
                .reactNative("// first\nGoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        press("#check-folder");
        assertThat(((TextArea) find(".diff")).getText())
                .contains("+GoogleSignin.configure({webClientId: '" + Facts.WEB);
        press(".open-file");
        TextArea source = (TextArea) find("#source");
        await("the line selected", () -> source.getSelectedText().startsWith("GoogleSignin.configure"));
        push(KeyCode.ESCAPE);
        press(".apply-fix");
        sees("Ready to build");
        assertThat(project.folder().resolve("src/auth.ts")).content().contains(Facts.WEB);
    }

    @Test
    void theKeyboardAloneGoesFromAFolderToASavedReport() {
        TestProject project = new TestProject(folder.resolve("chosen"))
                .reactNative("GoogleSignin.configure({webClientId: 'ANDROID_ID'})");
        await(
                "the keyboard on the first button",
                () -> stage.getScene().getFocusOwner() != null
                        && "check-folder"
                                .equals(stage.getScene().getFocusOwner().getId()));
        push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.O);
        sees("auth.ts:1");
        project.file("src/auth.ts", "GoogleSignin.configure({webClientId: 'WEB_ID'})");
        push(KeyCode.F5);
        sees("Ready to build");
        push(KeyCode.CONTROL, KeyCode.S);
        sees("Saved ");
        assertThat(folder.resolve("whorl-report.html")).content().contains(Facts.APP);
    }

    @Test
    void aBuildThatRestsOnItsProjectsFilesIsRememberedOnceTheyAreRecorded() {
        checkFoundBuild();
        sees("Facts from google-services.json");
        sees("not among the past checks");
        press("#keep-facts");
        seesNo("not among the past checks");
        seesNo("will be listed here");
    }

    @Test
    void checkingAgainKeepsTheChosenChannelAndSaysThatItRan() {
        new TestProject(folder.resolve("chosen")).reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})");
        press("#check-folder");
        clickOn(find("release · Android"));
        sees("Ready to build");
        ComboBox<?> channel = (ComboBox<?>) find("#channel");
        interact(() -> channel.getSelectionModel().select(channel.getItems().indexOf(Channel.PLAY)));
        seesNo("Ready to build");
        press("#check-again");
        sees("Checked again: Cannot tell yet");
    }

    @Test
    void checkingABuildAgainReadsItAndItsProjectsConfigAnew() {
        TestProject project = checkFoundBuild();
        sees("Ready to publish");

        project.file(
                "android/app/google-services.json",
                Facts.googleServices(Facts.certificate("other").sha1()));
        press("#check-again");
        sees("Checked again: Do not publish");

        project.file(
                "android/app/google-services.json",
                Facts.googleServices(TestProject.KEY.certificate().sha1()));
        push(KeyCode.F5);
        sees("Checked again: Ready");

        TestApk.of(Facts.APP + ".beta")
                .signedBy(TestProject.KEY)
                .writeTo(project.folder().resolve(APK));
        push(KeyCode.F5);
        sees(Facts.APP + ".beta");
        seesNo("Ready to publish");
    }

    @Test
    void aFreshConfigFileThatIsImportedMendsTheOpenCheck() {
        new TestProject(folder.resolve("chosen"))
                .reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})")
                .file(
                        "android/app/google-services.json",
                        Facts.googleServices(Facts.certificate("other").sha1()));
        press("#check-folder");
        sees("Do not publish this variant");
        drop(whorl.file(
                "google-services.json",
                Facts.googleServices(TestProject.KEY.certificate().sha1())));
        press("#sheet-action");
        sees("Ready to build");
    }

    /** Opens a right project, and then the build in its outputs. */
    private TestProject checkFoundBuild() {
        TestProject project = new TestProject(folder.resolve("chosen"))
                .reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})");
        Path apk = project.folder().resolve(APK);
        FileAccess.write(apk, new byte[0]);
        TestApk.of(Facts.APP)
                .signedBy(TestProject.KEY)
                .string("default_web_client_id", Facts.WEB)
                .writeTo(apk);
        press("#check-folder");
        press(".found-build");
        return project;
    }

    @Test
    void aProjectWithARegistryFileKeepsItsFactsThere() {
        TestProject project = new TestProject(folder.resolve("chosen"))
                .reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})");
        project.file("whorl.toml", "registry = 'whorl.json'");
        press("#check-folder");
        sees("Project registry");
        find("#build-rows");
        Path file = project.folder().resolve("whorl.json");
        assertThat(file).doesNotExist();

        press("#keep-facts");
        await("the registry file", () -> Files.exists(file));
        assertThat(file).content().contains(Facts.APP);
        assertThat(whorl.ok("project", "list").out()).isEqualTo("None.\n");

        press("#leave-registry-file");
        seesNo("Project registry");
    }
}
