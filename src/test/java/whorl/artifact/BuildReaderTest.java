package whorl.artifact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.io.FileAccess;
import whorl.model.AndroidBuild;
import whorl.model.Bytes;
import whorl.model.GoogleValues;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.testing.TestApk;
import whorl.testing.TestElement;

class BuildReaderTest {
    private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10};

    @TempDir
    Path folder;

    private final BuildReader reader = new BuildReader(null, Progress.NONE);

    private Path write(TestApk apk) {
        return apk.writeTo(folder.resolve("app.apk"));
    }

    private AndroidBuild read(TestApk apk) {
        return (AndroidBuild) reader.read(write(apk)).orElseThrow();
    }

    @Test
    void readsWhatTheManifestSays() {
        AndroidBuild build = read(TestApk.of("com.example.app")
                .version(42, "4.2")
                .minSdk(26)
                .debuggable()
                .icon(PNG));
        assertThat(build.packageName()).isEqualTo("com.example.app");
        assertThat(build.versionCode()).isEqualTo(42);
        assertThat(build.versionName()).isEqualTo("4.2");
        assertThat(build.sdk()).isEqualTo(new AndroidBuild.Sdk(26, 35, null));
        assertThat(build.debuggable()).isTrue();
        assertThat(build.icon()).isEqualTo(new Bytes(PNG));
        assertThat(build.google()).isEqualTo(GoogleValues.NONE);
    }

    @ParameterizedTest
    @EnumSource(TestApk.Layout.class)
    void followsReferencesInEveryLayoutOfTheTable(TestApk.Layout layout) {
        AndroidBuild build = read(TestApk.of("com.example.app")
                .layout(layout)
                .string("real", "1-web")
                .string("default_web_client_id", "@string/real")
                .string("project_id_2", "other")
                .string("project_id", "games")
                .label("Tiles")
                .label("iw", "אריחים")
                .label("pt-BR", "Peças".repeat(40)));
        assertThat(build.google()).isEqualTo(new GoogleValues("1-web", "games", null, null, null));
        assertThat(build.label()).isEqualTo("Tiles");
        assertThat(build.labels()).isEqualTo(Map.of("he", "אריחים", "pt-BR", "Peças".repeat(40)));
    }

    @Test
    void aCircleOfReferencesGivesNoValue() {
        assertThat(read(TestApk.of("a.b").string("project_id", "@string/x").string("x", "@string/project_id"))
                        .google()
                        .projectId())
                .isNull();
    }

    @Test
    void looksUpValuesInALargeCompressedTable() {
        TestApk apk = TestApk.of("a.b").compressedResources();
        for (int i = 0; i < 500; i++) {
            apk.string("s" + i, i + "x".repeat(10_000));
        }
        assertThat(read(apk.string("google_api_key", "key")).google().apiKey()).isEqualTo("key");
    }

    @Test
    void aPreviewsCodeNameMeansTheLevelBeforeIt() {
        assertThat(read(TestApk.of("a.b")
                                .inManifest(TestElement.named("uses-sdk").android("minSdkVersion", "Tiramisu")))
                        .sdk()
                        .min())
                .isEqualTo(32);
    }

    @Test
    void otherFilesAreLeftToOtherReaders() throws IOException {
        assertThat(reader.read(Files.writeString(folder.resolve("app.apk"), "{\"PK\": 1}")))
                .isEmpty();
        assertThat(reader.read(Files.createFile(folder.resolve("empty")))).isEmpty();
    }

    @Test
    void saysWhenADownloadIsCutOff() throws IOException {
        Path file = write(TestApk.of("a.b"));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
        assertThatThrownBy(() -> reader.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining("cut off");
    }

    @Test
    void refusesAnArchiveThatIsNoBuildAndAMissingFile() throws IOException {
        Path file = folder.resolve("photos.zip");
        assertThatThrownBy(() -> reader.read(file)).hasMessage(file + ": no such file or folder");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("photo.png"));
        }
        assertThatThrownBy(() -> reader.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no AndroidManifest.xml");
    }

    @Test
    void reportsRisingProgressUpToTheTotal() {
        List<Double> shares = new ArrayList<>();
        new BuildReader(null, (done, total) -> shares.add((double) done / total))
                .read(write(TestApk.of("a.b").minSdk(21).padding(4 << 20)));
        assertThat(shares).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
    }

    @Test
    void anInterruptCancelsTheHashing() {
        Path file = write(TestApk.of("a.b").padding(8 << 20));
        Thread caller = Thread.currentThread();
        AtomicBoolean first = new AtomicBoolean(true);
        BuildReader interrupted = new BuildReader(null, (done, total) -> {
            if (first.getAndSet(false)) {
                caller.interrupt();
            }
        });
        try {
            assertThatThrownBy(() -> interrupted.read(file)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiles-2.4.0", "tiles-2.5.0", "tiles-debug", "player-free-5.1", "player-pro-5.1"})
    void theSampleBuildsVerify(String name) throws IOException {
        Path file = Files.write(folder.resolve(name), FileAccess.resource("demo/" + name + ".apk"));
        AndroidBuild build = (AndroidBuild) reader.read(file).orElseThrow();
        assertThat(build.signing().problems()).isEmpty();
        assertThat(build.icon()).isNotNull();
    }
}
