package whorl.trials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.Browser;
import whorl.model.InputException;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestApk;
import whorl.testing.TestGoogle;
import whorl.testing.TestIssuer;

class TextTest {
    private static final String ODD =
            "=1+1'); DROP TABLE apps;-- \"q\", <script>&amp;]]>\\n\033[2J\u009b0m\007\r\nFORGED\t%s 😀";

    @TempDir
    Path folder;

    @Test
    void oddTextStaysTextEverywhereAndSurvivesARoundTrip() throws Exception {
        Tour tour = new Tour(folder, ODD)
                .offline(TestApk.of(Facts.APP).label(ODD).version(1, ODD).writeTo(folder.resolve("app.apk")));
        try (TestIssuer issuer = TestIssuer.start();
                TestGoogle google = TestGoogle.start()) {
            tour.online(issuer, google);
        }
        tour.results()
                .forEach((name, result) -> assertThat(result.out() + result.err())
                        .as(name)
                        .doesNotContain("\033", "\u009b", "\007", "\r", "\nFORGED", "unexpected error"));
        for (String name : List.of(
                "project list",
                "key list",
                "audit",
                "accept",
                "branding",
                "inspect",
                "check",
                "links statements",
                "links route",
                "sync",
                "token",
                "whoami")) {
            assertThat(printed(tour, name + " as text")).as(name).contains("[2J");
        }
        for (String command : List.of("audit", "check")) {
            assertThat(printed(tour, command + " as html")).contains("DROP").doesNotContain("<script>&amp;");
            org.w3c.dom.Document xml = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(
                            printed(tour, command + " as junit").getBytes(UTF_8)));
            assertThat(xml.getElementsByTagName("script").getLength()).isZero();
        }
        Shell shell = tour.shell();
        assertThat(shell.ok("project", "list", "--json").json().items())
                .anyMatch(project -> ODD.equals(project.get("name").optionalText()));
        for (String format : List.of("json", "csv")) {
            Path file = folder.resolve("export." + format);
            shell.ok("export", "--format", format, "--out", file);
            assertThat(Files.readString(file)).doesNotContainPattern(format.equals("csv") ? "(?m)(^|,)\"?=" : "\033");
            Shell fresh = new Shell(folder.resolve(format));
            fresh.ok("import", file);
            assertThat(fresh.ok("export").out()).isEqualTo(shell.ok("export").out());
        }
    }

    private static String printed(Tour tour, String step) {
        return requireNonNull(tour.results().get(step)).out();
    }

    @Test
    void onlyHttpsAndLoopbackAddressesReachTheBrowser() {
        for (String address :
                List.of("https://example.com/a?b=c", "http://127.0.0.1:8080/", "http://localhost/", "http://[::1]/")) {
            assertThat(Browser.safe(address)).hasToString(address);
        }
        for (String address : List.of(
                "http://example.com",
                "http://localhost.example.com",
                "http://localhost@example.com",
                "file:///notes.txt",
                "javascript:void(0)",
                "--help",
                "https:path",
                "https://example.com/a b",
                "")) {
            assertThatThrownBy(() -> Browser.safe(address)).as(address).isInstanceOf(InputException.class);
        }
    }

    @Test
    void resultsAreTheSameInTurkishAndArabic() throws Exception {
        Path apk = TestApk.of(Facts.APP).label("TITLE").writeTo(folder.resolve("app.apk"));
        List<Process> tours = new ArrayList<>();
        List<String> locales = List.of("en-US", "tr-TR", "ar-EG");
        for (String locale : locales) {
            ProcessBuilder tour = Child.of(folder, List.of(), Tour.class, folder.resolve(locale), apk)
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve(locale + ".txt").toFile());
            tour.command()
                    .addAll(
                            1,
                            List.of(
                                    "-Duser.language=" + locale.substring(0, 2),
                                    "-Duser.country=" + locale.substring(3)));
            tour.environment().put("LC_ALL", "C.UTF-8");
            tours.add(tour.start());
        }
        for (Process tour : tours) {
            assertThat(tour.waitFor()).isZero();
        }
        assertThat(Files.readString(folder.resolve("en-US.txt")))
                .contains("Données")
                .doesNotContain("unexpected error");
        for (String locale : locales) {
            assertThat(folder.resolve(locale + ".txt"))
                    .usingCharset(UTF_8)
                    .hasSameTextualContentAs(folder.resolve("en-US.txt"), UTF_8);
        }
    }
}
