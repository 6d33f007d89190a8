package whorl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import whorl.io.Json;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestProject;

/** The link commands on a project folder. */
class LinksOfProjectsTest extends ProjectTest {
    private static final String HOST = "shop.example.com";

    private void app(String under, String id, String autoVerify) {
        project.file(under + "package.json", "{\"dependencies\": {\"expo\": \"54\"}}")
                .file(
                        under + "app.config.js",
                        "export default {platforms: ['android'], android: {package: " + id
                                + ", intentFilters: [{action: 'VIEW', autoVerify: " + autoVerify
                                + ", category: ['BROWSABLE', 'DEFAULT'], data: {scheme: 'https', host: '" + HOST
                                + "'}}]}}");
    }

    private Shell.Result links(List<String> listed, Object... arguments) {
        String key = TestProject.KEY.certificate().sha256().toString();
        new TestProject(folder.resolve("site"))
                .file(
                        HOST + "/.well-known/assetlinks.json",
                        Json.compact(listed.stream()
                                .map(id -> Json.object(
                                        "relation",
                                        List.of("delegate_permission/common.handle_all_urls"),
                                        "target",
                                        Json.object(
                                                "namespace",
                                                "android_app",
                                                "package_name",
                                                id,
                                                "sha256_cert_fingerprints",
                                                List.of(key))))
                                .toList()));
        return shell.run(Stream.of(
                        Stream.of("links"),
                        Stream.of(arguments),
                        Stream.of(
                                "--build",
                                project.folder(),
                                "--mirror",
                                folder.resolve("site"),
                                "--key",
                                "release=" + key,
                                "--json"))
                .<Object>flatMap(part -> part)
                .toArray());
    }

    @Test
    void aLinkIsFollowedIntoAProjectsApp() {
        app("", "'com.example.shop'", "true");
        assertThat(links(List.of(Facts.APP), "resolve", "https://" + HOST + "/a")
                        .json()
                        .get("app")
                        .text())
                .isEqualTo(Facts.APP);
    }

    @Test
    void withNoAppResolveCannotTell() {
        assertThat(shell.ok("links", "resolve", "https://" + HOST + "/a", "--json")
                        .json()
                        .get("outcome")
                        .text())
                .isEqualTo("unknown");
    }

    @Test
    void theAppsOfOneFolderAreCompared() {
        app("shop/", "'com.example.shop'", "true");
        List<String> both = List.of(Facts.APP, "com.example.outlet");
        assertThat(links(both, "check").rules()).isEmpty();
        app("outlet/", "'com.example.outlet'", "true");
        assertThat(links(both, "check").rules()).containsAnyOf("link-overlap", "link-shadowed");
    }

    @Test
    void aFilterNeedsAutoVerifyOnlyWhereTheSiteNamesTheApp() {
        app("", "'com.example.shop'", "false");
        assertThat(links(List.of("com.example.other"), "check").rules()).isEmpty();
        assertThat(links(List.of(Facts.APP), "check").rules()).containsExactly("host-not-claimed");
    }

    @Test
    void anAppWhoseIdIsNotKnownLeavesTheCheckUnproven() {
        app("", "appId()", "true");
        assertThat(links(List.of(Facts.APP), "check").json().get("outcome").text())
                .isEqualTo("unproven");
    }
}
