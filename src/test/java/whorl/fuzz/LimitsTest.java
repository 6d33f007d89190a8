package whorl.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.importer.Document;
import whorl.io.Config;
import whorl.io.ImageFile;
import whorl.io.JsonNode;
import whorl.io.Plist;
import whorl.links.android.AndroidResolver;
import whorl.links.android.Filters;
import whorl.links.apple.AppleResolver;
import whorl.links.apple.Association;
import whorl.links.overlap.AndroidOverlaps;
import whorl.links.overlap.AppleOverlaps;
import whorl.model.Address;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.LinkFilter;
import whorl.model.Logo;
import whorl.model.Rule;
import whorl.testing.Links;
import whorl.testing.TestAab;
import whorl.testing.TestApk;
import whorl.testing.TestApk.Scheme;
import whorl.testing.TestElement;

/** Input past a limit is refused in words that name the limit. */
class LimitsTest {
    private final Scratch scratch;

    LimitsTest(@TempDir Path folder) {
        scratch = new Scratch(folder);
    }

    private static void refused(String limit, ThrowingCallable work) {
        assertThatThrownBy(work).isInstanceOf(InputException.class).hasMessageContaining("limit of " + limit);
    }

    private Document read(String text) {
        return Scratch.read(scratch.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static Association association(Stream<String> entries) {
        return Association.fetch(
                "a.example",
                Samples.serving(
                        Samples.json(entries.collect(Collectors.joining(",", "{'applinks':{'details':[", "]}}")))));
    }

    private static String entry(int app, Stream<String> paths) {
        return "{'appID':'ABCDE12345.a" + app + "','paths':['" + paths.collect(Collectors.joining("','")) + "']}";
    }

    @Test
    void text() {
        refused("48 MB", () -> Scratch.read(scratch.write(new byte[(48 << 20) + 1])));
        refused("64 levels", () -> read("{\"a\":".repeat(100_000)));
        refused("1500000 values", () -> read("{\"a\":[" + "0,".repeat(1_500_000) + "0]}"));
        refused("64 levels", () -> read("<plist>" + "<array>".repeat(65 + 1) + "</array>".repeat(65 + 1) + "</plist>"));
        refused("64 levels", () -> read("<plist>" + "<array>".repeat(50_000) + "</array>".repeat(50_000) + "</plist>"));
        refused("4 MB", () -> Plist.parse(new byte[Plist.LARGEST + 1]));
        refused("150000 rows", () -> read("Project,Client ID\n" + "a,b\n".repeat(150_001)));
        refused("6000000 cells", () -> read("Project,Client ID\n" + ",".repeat(6_000_000)));
        refused("16384 columns", () -> read("Project,Client ID\n" + "a,".repeat(20_000)));
        refused("5000 characters", () -> read("Variant: debug\n" + "a".repeat(5001)));
        refused("1 MB", () -> new Config(scratch.write(new byte[(1 << 20) + 1])));
    }

    @Test
    void archives() {
        refused("8 MB", () -> Scratch.read(scratch.zip(Map.of(), "AndroidManifest.xml", new byte[(8 << 20) + 1])));
        refused(
                "4 MB",
                () -> Scratch.read(scratch.zip(Map.of(), "Payload/A.app/Info.plist", new byte[Plist.LARGEST + 1])));
        TestElement deep = TestElement.named("a");
        for (int i = 0; i < 200; i++) {
            deep = TestElement.named("a").with(deep);
        }
        TestApk apk = TestApk.of("a.b").inApplication(deep);
        TestAab bundle = TestAab.of("a.b").inApplication(deep);
        refused("200 elements", () -> Scratch.read(apk.writeTo(scratch.file())));
        refused("200 elements", () -> Scratch.read(bundle.writeTo(scratch.file())));
        TestElement[] many = Collections.nCopies(710, TestElement.named("a")).toArray(TestElement[]::new);
        TestElement[] square =
                Collections.nCopies(710, TestElement.named("a").with(many)).toArray(TestElement[]::new);
        refused(
                "500000 elements and attributes",
                () -> Scratch.read(TestAab.of("a.b").inApplication(square).writeTo(scratch.file())));
    }

    @Test
    void aHugeSectionFailsTheJarSignature() {
        Map<String, byte[]> entries =
                scratch.entries(TestApk.of("a.b").minSdk(21).targetSdk(29).schemes(Scheme.V1)::writeTo);
        Path file = scratch.zip(
                entries,
                "META-INF/MANIFEST.MF",
                ("A: b\n\nName: " + "a".repeat(1 << 20)).getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> Scratch.read(file).trustedKeys()).hasMessageContaining("limit of 1 MB");
    }

    @Test
    void aLoopOfResourcesHasNoValue() {
        Path file = TestApk.of("a.b")
                .string("project_id", "@string/other")
                .string("other", "@string/project_id")
                .writeTo(scratch.file());
        assertThat(Objects.requireNonNull(Scratch.read(file).build()).google().projectId())
                .isNull();
    }

    @Test
    void images() {
        byte[] png = ImageFile.png(1, 1, new int[1]).toArray();
        ByteBuffer.wrap(png).putInt(16, 50_000).putInt(20, 50_000);
        assertThatThrownBy(() -> ImageFile.read(scratch.write(png), Logo.LARGEST))
                .hasMessageContaining("16 million pixels");
        refused("4 MB", () -> ImageFile.read(scratch.write(new byte[Logo.LARGEST + 1]), Logo.LARGEST));
    }

    @Test
    void links() {
        String link = "https://a.example/" + "a".repeat(8192);
        refused(
                "8192 characters",
                () -> new AndroidResolver(List.of(), Filters.NEWEST, Samples.approving(List.of())).resolve(link));
        refused(
                "8192 characters",
                () -> new AppleResolver(List.of(), host -> association(Stream.empty())).resolve(link));
        Association stars =
                association(Stream.of(entry(0, Stream.generate(() -> "*a*a*b").limit(10_000))));
        refused("40000000 steps", () -> stars.takes("a0", Address.parse(link)));
    }

    @Test
    void theOverlapSearchIsBoundedAsAWhole() {
        refused(
                "40000000 steps",
                () -> AppleOverlaps.check(
                        association(IntStream.range(0, 2000).mapToObj(app -> entry(app, Stream.of("*"))))));
        Links slow = Links.appLink("a.example");
        IntStream.range(0, 2000).forEach(i -> slow.path(LinkFilter.Form.ADVANCED, "/a{" + (15_000 + i) + "}"));
        refused("40000000 steps", () -> AndroidOverlaps.deadPatterns(Links.app("a.b", slow)));
    }

    @Test
    void aLargeSiteIsWithinTheLimit() {
        Association file = association(IntStream.range(0, 30)
                .mapToObj(app -> entry(
                        app,
                        IntStream.range(0, 150)
                                .mapToObj(i -> (i < 10
                                        ? "NOT /app" + app + "/*/x" + i
                                        : "/app" + app + "/page" + i + "/*")))));
        assertThat(AppleOverlaps.check(file)).isEmpty();
    }

    @Test
    void flavoursThatRepeatTheirRulesAreWithinTheLimit() {
        Association file = association(IntStream.range(0, 8)
                .mapToObj(app -> entry(
                        app,
                        IntStream.range(0, 300)
                                .mapToObj(i -> (i < 30 ? "NOT /help/" : i < 60 ? "/*/" : "/") + i + "/*"))));
        assertThat(AppleOverlaps.check(file))
                .extracting(Finding::rule)
                .containsExactlyElementsOf(Collections.nCopies(7, Rule.LINK_SHADOWED));
    }

    @Test
    void xmlLoadsNothingFromOutside(@TempDir Path folder) throws IOException {
        String secret =
                Files.writeString(folder.resolve("secret"), "HUSH").toUri().toString();
        String dtd = Files.writeString(folder.resolve("dtd"), "<!ENTITY x 'HUSH'>")
                .toUri()
                .toString();
        try (ServerSocket server = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + server.getLocalPort() + "/";
            for (String doctype : List.of(
                    "[<!ENTITY x SYSTEM '" + secret + "'>]",
                    "[<!ENTITY x SYSTEM '" + url + "'>]",
                    "[<!ENTITY % x SYSTEM '" + url + "'>%x;]")) {
                assertThatThrownBy(() -> plist(doctype))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("declares XML entities");
            }
            for (String outside : List.of(dtd, url)) {
                assertThat(plist("SYSTEM '" + outside + "'")).isEqualTo("ab");
            }
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    private static String plist(String doctype) {
        return Plist.parse(("<!DOCTYPE plist " + doctype
                                + "><plist><array><string>ab</string><string>&x;</string></array></plist>")
                        .getBytes(StandardCharsets.UTF_8))
                .items()
                .stream()
                .map(JsonNode::text)
                .collect(Collectors.joining());
    }
}
