package whorl.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.testing.TestAab;
import whorl.testing.TestApk;
import whorl.testing.TestApk.Scheme;
import whorl.testing.TestKey;
import whorl.testing.TestZip;

/** No change to what a signature covers goes unnoticed. */
class NoFalsePassTest {
    private static final int CHANGES = 1000;
    private static final byte[] CODE = "code ".repeat(40).getBytes(StandardCharsets.UTF_8);
    private final Scratch scratch;
    private final Random random = new Random(1);

    NoFalsePassTest(@TempDir Path folder) {
        scratch = new Scratch(folder);
    }

    private static TestApk app() {
        return TestApk.of("com.example.app").label("App").entry("classes.dex", CODE);
    }

    private static TestApk onlyV1() {
        return app().minSdk(21).targetSdk(29).schemes(Scheme.V1);
    }

    static Stream<Arguments> blockSchemes() {
        return Stream.of(
                Arguments.of("v2", app().schemes(Scheme.V2)),
                Arguments.of("v3", app().minSdk(28).schemes(Scheme.V3)),
                Arguments.of("v3.1", app().minSdk(33).schemes(Scheme.V3).rotatedTo(TestKey.named("upload"))),
                Arguments.of("verity", app().minSdk(28).schemes(Scheme.V3).verity()));
    }

    /** These schemes sign every byte of the file outside the signing block. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("blockSchemes")
    void noChangedByteOfTheFileVerifies(String scheme, TestApk apk) {
        byte[] sound = scratch.bytes(apk::writeTo);
        assertThat(Scratch.verifies(scratch.file())).isTrue();
        ByteBuffer file = ByteBuffer.wrap(sound).order(ByteOrder.LITTLE_ENDIAN);
        int directory = file.getInt(sound.length - 6);
        int block = file.getInt(directory - 24) + 8;
        for (int i = 0; i < CHANGES; i++) {
            int drawn = random.nextInt(sound.length - block);
            int at = drawn < directory - block ? drawn : drawn + block;
            assertThat(Scratch.verifies(scratch.write(changed(sound, at))))
                    .as("%s, byte %d", scheme, at)
                    .isFalse();
        }
    }

    /** A JAR signature signs the entries' content. The manifest's main section and the certificate are left open. */
    @ParameterizedTest
    @ValueSource(strings = {"apk", "aab"})
    void noChangedByteOfAnEntryVerifies(String kind) {
        Map<String, byte[]> entries = scratch.entries(
                kind.equals("apk")
                        ? onlyV1()::writeTo
                        : TestAab.of("com.example.app").label("", "App")::writeTo);
        List<String> signed = entries.keySet().stream()
                .filter(name -> !name.endsWith(".MF") && !name.endsWith(".RSA"))
                .toList();
        assertThat(Scratch.verifies(
                        scratch.zip(entries, signed.get(0), Objects.requireNonNull(entries.get(signed.get(0))))))
                .isTrue();
        for (int i = 0; i < CHANGES; i++) {
            String name = signed.get(random.nextInt(signed.size()));
            byte[] content = Objects.requireNonNull(entries.get(name));
            int at = random.nextInt(content.length);
            assertThat(Scratch.verifies(scratch.zip(entries, name, changed(content, at))))
                    .as("%s, byte %d", name, at)
                    .isFalse();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("blockSchemes")
    void nothingCanBeAddedAroundASignedFile(String scheme, TestApk apk) {
        byte[] sound = scratch.bytes(apk::writeTo);
        for (byte[] longer : List.of(Mutations.insert(sound, 0, CODE), Mutations.insert(sound, sound.length, CODE))) {
            assertThat(Scratch.verifies(scratch.write(longer))).as(scheme).isFalse();
        }
        assertThat(Scratch.verifies(scratch.zip(scratch.entries(apk::writeTo), "classes2.dex", CODE)))
                .isFalse();
    }

    @Test
    void aBundleTakesNoAddedOrRepeatedEntry() {
        Map<String, byte[]> entries = scratch.entries(TestAab.of("com.example.app")::writeTo);
        for (String name : List.of("base/dex/classes.dex", "META-INF/services/x", "BundleConfig.pb")) {
            TestZip zip = new TestZip();
            entries.forEach(zip::entry);
            assertThat(Scratch.verifies(
                            zip.entry(name, entries.getOrDefault(name, CODE)).writeTo(scratch.file())))
                    .as(name)
                    .isFalse();
        }
    }

    private byte[] changed(byte[] sound, int at) {
        byte[] bytes = sound.clone();
        bytes[at] = (byte) (bytes[at] ^ (1 + random.nextInt(255)));
        return bytes;
    }
}
