package whorl.links.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.model.InputException;

class MirrorSitesTest {
    @Test
    void readsOnlyInsideTheFolder(@TempDir Path temp) throws IOException {
        Files.writeString(
                Files.createDirectories(temp.resolve("mirror/a.example")).resolve("file"), "[]");
        Files.writeString(temp.resolve("outside"), "[]");
        Sites sites = new MirrorSites(temp.resolve("mirror"));
        assertThat(sites.get("https://A.example:443/file", 2)).isInstanceOf(Fetched.Body.class);
        assertThat(sites.get("https://a.example/file", 1)).isEqualTo(Fetched.Failure.tooLarge(1));
        assertThat(sites.get("https://a.example/none", 9).toString()).contains("missing");
        assertThat(sites.get("https://a.example/%2e%2e/../outside", 9).toString())
                .contains("outside the mirror");
        assertThatThrownBy(() -> new MirrorSites(temp.resolve("none"))).isInstanceOf(InputException.class);
    }
}
