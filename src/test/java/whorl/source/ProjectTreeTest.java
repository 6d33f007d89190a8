package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import whorl.io.JsonNode;
import whorl.testing.TestProject;

class ProjectTreeTest extends ProjectTest {
    private static final String SOUND = "GoogleSignin.configure({webClientId: 'WEB_ID'})";
    private static final String WRONG = "GoogleSignin.configure({webClientId: 'ANDROID_ID'})";

    @Test
    void aFolderIsSkippedByWhereItLies() {
        project.reactNative(SOUND).file("build/auth.js", WRONG);
        assertThat(verdict("release")).isEqualTo("ready");
        project.file("src/auth.ts", "").file("src/build/auth.ts", WRONG);
        assertThat(verdict("release")).startsWith("broken");
    }

    @Test
    void aNamedModuleIsReadWithTheProjectAroundItUpToTheRepositorysRoot() {
        project.reactNative(WRONG);
        Path module = project.folder().resolve("android/app");
        assertThat(shell.run("check", module, "--variant", "release").out()).contains("FAIL", "auth.ts:1");
        project.file("android/.git/HEAD", "");
        assertThat(shell.run("check", module, "--variant", "release").out()).doesNotContain("auth.ts");
    }

    @Test
    void aNamedXcodeProjectIsCheckedAlone() {
        project.xcode("", "").gradle("android/", "");
        JsonNode report = shell.run("check", project.folder().resolve("Shop.xcodeproj"), "--json")
                .json();
        assertThat(report.get("builds").items()).hasSize(1);
        assertThat(report.get("outcome").text()).isEqualTo("ready");
    }

    @Test
    void aLibrarysExampleIsOnlyListed() {
        project.reactNative(SOUND);
        new TestProject(project.folder().resolve("libs/charts")).file("package.json", "{}");
        new TestProject(project.folder().resolve("libs/charts/example")).reactNative(WRONG);
        assertThat(verdict("release")).isEqualTo("ready");
        assertThat(check().out()).contains("a library's examples");
        new TestProject(project.folder().resolve("libs/charts/gallery")).reactNative(WRONG);
        assertThat(verdict("release")).isEqualTo("ready");
        new TestProject(project.folder().resolve("gallery")).reactNative(WRONG);
        assertThat(verdict("release")).startsWith("broken");
    }

    @Test
    void anAppThatCannotBeReadIsNamedAndLeavesTheFolderUnproven() {
        project.file(
                "ios/Project.swift", "import ProjectDescription\nlet p = Project(targets: [.target(product: .app)])");
        assertThat(check().err()).contains("Tuist", "tuist generate");
        project.reactNative(SOUND);
        assertThat(verdict("release")).isEqualTo("unproven");
        for (String format : List.of("text", "json", "sarif", "junit", "html", "markdown")) {
            assertThat(shell.run("check", project.folder(), "--format", format).out())
                    .contains("tuist generate");
        }
        project.file(
                "ios/Project.swift",
                "import ProjectDescription\nlet p = Project(targets: [.target(product: .framework)])");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkOutOfTheFolderLowersWhatItMayHold() throws IOException {
        project.reactNative(SOUND);
        Path outside = Files.createDirectory(folder.resolve("outside"));
        Files.createSymbolicLink(project.folder().resolve("docs"), outside);
        assertThat(verdict("release")).isEqualTo("ready");
        Files.createSymbolicLink(project.folder().resolve("src/shared"), outside);
        assertThat(verdict("release")).isEqualTo("unproven, gap");
    }
}
