package whorl.artifact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import whorl.artifact.android.AppManifest;
import whorl.artifact.android.BinaryXml;
import whorl.artifact.android.ResourceTable;
import whorl.artifact.zip.Source;
import whorl.model.AndroidBuild;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.testing.TestApk;
import whorl.testing.TestKey;

/** However a file is damaged, a reader gives a sound answer or an InputException. */
class DamagedInputTest {
    private static final TestKey KEY = TestKey.named("release");
    private static final TestApk APP = TestApk.of("com.example.app")
            .label("App")
            .label("de", "Anwendung")
            .string("project_id", "games")
            .rotatedTo(TestKey.named("second", "EC"));
    private static final byte[] NEWER = written(APP::writeTo);
    private static final byte[] OLDER =
            written(TestApk.of("com.example.app").minSdk(21).targetSdk(29).schemes(TestApk.Scheme.V1)::writeTo);
    private static final List<byte[]> KEY_FILES = Stream.concat(
                    Stream.of("JKS", "JCEKS", "BKS", "PKCS12")
                            .map(type -> written(file -> KEY.writeKeystore(file, type, "android"))),
                    Stream.of(KEY.der(), KEY.pem().getBytes(UTF_8)))
            .toList();

    @Property(tries = 600, seed = "1")
    void noChangeToASignedApkPasses(@ForAll Random random) throws IOException {
        assertThat(read(damage(NEWER, random)).filter(build -> build.signing().verified()))
                .isEmpty();
    }

    /** Scheme v1 leaves dates, other header fields and most of the certificate unsigned. */
    @Property(tries = 600, seed = "2")
    void aChangeThatV1AllowsLeavesTheManifestAlone(@ForAll Random random) throws IOException {
        read(damage(OLDER, random)).filter(build -> build.signing().verified()).ifPresent(build -> {
            assertThat(build.packageName()).isEqualTo("com.example.app");
            assertThat(build.sdk()).isEqualTo(new AndroidBuild.Sdk(21, 29, null));
        });
    }

    @Property(tries = 1000, seed = "3")
    void manifestsAndTablesFailCleanly(@ForAll Random random, @ForAll boolean inTable) {
        byte[] xml = inTable ? APP.manifestBytes() : damage(APP.manifestBytes(), random);
        byte[] table = inTable ? damage(APP.resourceBytes(), random) : APP.resourceBytes();
        assertFailsCleanly(() -> {
            AppManifest manifest =
                    new AppManifest(BinaryXml.parse("manifest", xml), new ResourceTable(Source.of(table)));
            assertThat(List.of(
                            manifest.google(),
                            manifest.labels(),
                            manifest.iconPaths(),
                            manifest.sdk(),
                            manifest.packageName()))
                    .doesNotContainNull();
        });
    }

    @Property(tries = 300, seed = "4")
    void keyFilesFailCleanly(@ForAll @IntRange(max = 5) int kind, @ForAll Random random) {
        assertFailsCleanly(() -> new KeyFileReader(Passwords.NONE).read("key", damage(KEY_FILES.get(kind), random)));
    }

    private static void assertFailsCleanly(Runnable reading) {
        try {
            reading.run();
        } catch (RuntimeException e) {
            assertThat(e).isInstanceOf(InputException.class);
        }
    }

    private static byte[] damage(byte[] original, Random random) {
        int at = random.nextInt(original.length);
        if (random.nextInt(10) == 0) {
            return Arrays.copyOf(original, at);
        }
        byte[] bytes = original.clone();
        bytes[at] = (byte) (bytes[at] ^ (1 + random.nextInt(255)));
        return bytes;
    }

    private static Optional<AndroidBuild> read(byte[] apk) throws IOException {
        Path file = Files.write(Files.createTempFile("damaged", ".apk"), apk);
        try {
            return new BuildReader(null, Progress.NONE).read(file).map(AndroidBuild.class::cast);
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith(file.toString());
            return Optional.empty();
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] written(UnaryOperator<Path> writer) {
        try {
            Path file = writer.apply(Files.createTempFile("sound", ".bin"));
            byte[] bytes = Files.readAllBytes(file);
            Files.delete(file);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
