package whorl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import whorl.testing.Shell;

class TeamFileWindowTest extends WindowTest {
    @Override
    void prepare() {
        whorl.ok("project", "add", "shop");
    }

    @Test
    void aChangeOfTheLinkedFileIsNoticedAndMergedUnderOnesName() throws IOException {
        Path file = folder.resolve("whorl-team.json");
        press("#go-registry");
        press("#history");
        fill("#author", "Ana");
        press("#save-author");
        sees("Your name was saved");
        push(KeyCode.ESCAPE);
        press("#team-file");
        press("#team-create");
        sees("To the file");
        press("#sheet-action");
        sees("Wrote 1 change");

        whorl.ok("project", "edit", "shop", "--name", "Hers");
        Shell ben = new Shell(Files.createDirectory(folder.resolve("ben")));
        ben.ok("merge", file);
        ben.ok("project", "edit", "shop", "--name", "His");
        ben.ok("project", "add", "games");
        ben.ok("merge", file);
        sees("has 2 changes to review");
        press("#team-review");
        press(".team-theirs");
        press(".team-tick");
        press("#sheet-action");
        sees("has 1 change to review");
        assertThat(whorl.ok("export").out()).contains("His").doesNotContain("games");
        assertThat(Files.readString(file)).contains("games");
        press("#history");
        sees("Ana · ");
        assertThat(whorl.ok("history").out()).contains("Merge whorl-team.json, by Ana");
    }
}
