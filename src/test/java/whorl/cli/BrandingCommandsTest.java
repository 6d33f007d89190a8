package whorl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.ImageFile;
import whorl.model.Bytes;
import whorl.model.ImageHeader;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestApk;

class BrandingCommandsTest {
    @TempDir
    Path folder;

    private Shell whorl;

    @BeforeEach
    void project() {
        whorl = new Shell(folder);
        whorl.ok("project", "add", "shop");
        whorl.ok(
                "branding",
                "--project",
                "shop",
                "--name",
                "<b>Lantern</b>",
                "--support-email",
                "help@example.com",
                "--verification",
                "verified");
    }

    private static byte[] png(int width, int height) {
        return ImageFile.png(width, height, new int[width * height]).toArray();
    }

    @Test
    void aLogoIsJudgedStoredAndExported() {
        assertThat(whorl.run("branding", "--project", "shop", "--logo", whorl.file("wide.png", png(200, 100)), "--json")
                        .rules())
                .containsExactly("brand-logo");
        for (String format : List.of("json", "csv")) {
            assertThat(whorl.run(
                                    "audit",
                                    "--json",
                                    "--with",
                                    whorl.file(
                                            "export." + format,
                                            whorl.ok("export", "--format", format)
                                                    .out()))
                            .rules())
                    .containsExactly("brand-logo");
        }
        whorl.ok("branding", "--project", "shop", "--logo", "");
    }

    @Test
    void aCorruptOrEnormousImageIsRefusedAndChangesNothing() {
        byte[] enormous = png(120, 120);
        ByteBuffer.wrap(enormous).putInt(16, 60_000).putInt(20, 60_000);
        assertThat(whorl.refused(
                        "branding", "--project", "shop", "--name", "New", "--logo", whorl.file("big.png", enormous)))
                .contains("big.png", "limit");
        assertThat(whorl.refused(
                        "branding",
                        "--project",
                        "shop",
                        "--logo",
                        whorl.file("cut.png", Arrays.copyOf(png(120, 120), 50))))
                .contains("cut.png", "damaged");
        assertThat(whorl.refused(
                        "branding",
                        "--project",
                        "shop",
                        "--logo",
                        whorl.file("logo.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>")))
                .contains("not a PNG");
        assertThat(whorl.ok("branding", "--project", "shop").out()).contains("Lantern");
    }

    @Test
    void previewWritesImagesAndASheetThatNeedsNothingElse() throws IOException {
        Path out = folder.resolve("out");
        assertThat(whorl.ok(
                                "preview",
                                "--project",
                                "shop",
                                "--locale",
                                "ar",
                                "--locale",
                                "de-AT",
                                "--out",
                                out,
                                "--json")
                        .rules())
                .isEmpty();
        assertThat(ImageHeader.require(new Bytes(Files.readAllBytes(out.resolve("de-AT/consent.png"))))
                        .width())
                .isEqualTo(360);
        assertThat(out.resolve("ar/button.png")).isNotEmptyFile();
        assertThat(Files.readString(out.resolve("index.html")))
                .contains("data:image/png", "model-written")
                .doesNotContain("<b>", ".png\"");
        assertThat(whorl.run(
                                "preview",
                                "--project",
                                "shop",
                                "--locale",
                                "de",
                                "--slot",
                                "120x48",
                                "--strict",
                                "--out",
                                out)
                        .exit())
                .isEqualTo(1);
        assertThat(whorl.refused("preview", "--project", "shop", "--locale", "../x", "--out", out))
                .contains("language tag");
    }

    @Test
    void aBuildsLabelIsHeldAgainstTheBrandInEachLocale() {
        whorl.ok("app", "add", Facts.APP);
        Path apk = TestApk.of(Facts.APP)
                .label("Lantern Pro")
                .label("de", "Taschenlampe")
                .writeTo(folder.resolve("app.apk"));
        assertThat(whorl.run("check", apk).out()).contains("brand-label-differs", "Taschenlampe");
        assertThat(whorl.run("check", TestApk.of(Facts.APP).label("Lantern Pro").writeTo(apk), "--json")
                        .rules())
                .doesNotContain("brand-label-differs");
    }
}
