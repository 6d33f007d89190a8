package whorl.source.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.testing.TestProject;

class EnclosingProjectTest {
    @Test
    void capacitorsIosFolderBelongsToItsApp(@TempDir Path app) {
        new TestProject(app)
                .file("package.json", "{}")
                .file("ios/App/App.xcodeproj/project.pbxproj", "")
                .file("tools/App/App.xcodeproj/project.pbxproj", "");
        assertThat(EnclosingProject.of(app.resolve("ios"))).isEqualTo(app);
        assertThat(EnclosingProject.of(app.resolve("tools"))).isEqualTo(app.resolve("tools"));
    }
}
