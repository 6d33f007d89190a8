package whorl.artifact.signing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static whorl.testing.TestApk.Scheme.V1;
import static whorl.testing.TestApk.Scheme.V2;
import static whorl.testing.TestApk.Scheme.V3;
import static whorl.testing.TestApk.Scheme.V31;
import static whorl.testing.TestApk.Scheme.V32;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.artifact.BuildReader;
import whorl.model.AndroidBuild;
import whorl.model.Progress;
import whorl.model.Signing;
import whorl.testing.TestApk;
import whorl.testing.TestKey;

class ApkVerifierTest {
    private static final TestKey FIRST = TestKey.named("release");
    private static final TestKey SECOND = TestKey.named("second", "EC");
    private static final TestKey THIRD = TestKey.named("third", "EC");
    private static final byte[] CODE = "code".getBytes(UTF_8);

    @TempDir
    Path folder;

    private static TestApk app() {
        return TestApk.of("com.example.app");
    }

    private static TestApk onlyV1() {
        return app().minSdk(21).targetSdk(29).schemes(V1);
    }

    private static Signing verify(Path file, Integer minSdk) {
        return ((AndroidBuild) new BuildReader(minSdk, Progress.NONE).read(file).orElseThrow()).signing();
    }

    private Signing verify(TestApk apk, Integer minSdk) {
        return verify(apk.writeTo(folder.resolve("app.apk")), minSdk);
    }

    @ParameterizedTest
    @CsvSource({"RSA,9", "RSA,18", "EC,21", "DSA,21", "RSA,24", "EC,28", "DSA,35"})
    void acceptsEachKindOfKey(String algorithm, int minSdk) {
        TestKey key = TestKey.named("release", algorithm);
        Signing signing = verify(app().minSdk(minSdk).signedBy(key).entry("assets/" + "é".repeat(90), CODE), null);
        assertThat(signing.problems()).isEmpty();
        assertThat(signing.signers())
                .containsExactly(
                        new Signing.Signer(key.certificate(), true, "signs on every supported Android version"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 520_000, 1_045_000, 1 << 20, 3_500_000})
    void hashesContentOfAnyLength(int size) {
        assertThat(verify(app().verity().padding(size), null).problems()).isEmpty();
    }

    @Test
    void everySignerCounts() {
        Signing signing = verify(app().minSdk(21).signedBy(FIRST, SECOND), null);
        assertThat(signing.problems()).isEmpty();
        assertThat(signing.schemes()).containsExactly("v1", "v2");
        assertThat(signing.counting())
                .extracting(Signing.Signer::certificate)
                .containsExactly(FIRST.certificate(), SECOND.certificate());
    }

    @Test
    void afterARotationTheNewestAndTheOldestKeyCount() {
        TestApk apk = app().minSdk(21).rotatedTo(SECOND).rotatedTo(THIRD);
        assertThat(verify(apk, null).problems()).isEmpty();
        assertThat(verify(apk, null).signers())
                .containsExactly(
                        new Signing.Signer(THIRD.certificate(), true, "signs on Android 13 and later"),
                        new Signing.Signer(FIRST.certificate(), true, "signs on Android 5.0 to 12L"),
                        new Signing.Signer(SECOND.certificate(), false, "an earlier key of the lineage"));
        assertThat(verify(apk, 33).counting())
                .extracting(Signing.Signer::use)
                .containsExactly("signs on every supported Android version", "the oldest key of the lineage");
    }

    @Test
    void allThreeCertificatesOfAHybridBuildCount() {
        TestKey postQuantum = TestKey.named("quantum", "ML-DSA");
        Signing signing = verify(app().hybrid(SECOND, postQuantum), null);
        assertThat(signing.problems()).isEmpty();
        assertThat(signing.counting())
                .extracting(Signing.Signer::certificate)
                .containsExactly(postQuantum.certificate(), SECOND.certificate(), FIRST.certificate());
        assertThat(signing.unverified()).hasSize(Runtime.version().feature() >= 24 ? 0 : 1);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of("is not signed", app().unsigned()),
                Arguments.of("needs a v1 signature", app().minSdk(23).schemes(V2, V3)),
                Arguments.of("needs a v2 signature", app().schemes(V3)),
                Arguments.of("targets API 30", onlyV1().targetSdk(30)),
                Arguments.of(
                        "Android 4.3 to 4.4W cannot verify", onlyV1().minSdk(18).signedBy(SECOND)),
                Arguments.of("also had a v2 signature", app().minSdk(21).stripped(V2, V3)),
                Arguments.of("also had a v3 signature", app().stripped(V3)),
                Arguments.of(
                        "also had a v3.1 signature", app().rotatedTo(SECOND).stripped(V31)),
                Arguments.of(
                        "also had a v3.2 signature", app().hybrid(SECOND, THIRD).stripped(V32)),
                Arguments.of("one classical and one ML-DSA", app().hybrid(SECOND, THIRD)),
                Arguments.of("different keys", app().minSdk(21).signedIn(V1, SECOND)),
                Arguments.of("starts from", app().signedIn(V2, SECOND)),
                Arguments.of(
                        "starts from",
                        app().rotatedTo(SECOND).rotationMinSdk(28).signedIn(V2, SECOND)),
                Arguments.of("repeats a certificate", app().rotatedTo(SECOND).rotatedTo(FIRST)),
                Arguments.of("was added after", onlyV1().lateEntry("classes2.dex", CODE)),
                Arguments.of(
                        "more than once", onlyV1().entry("classes.dex", CODE).lateEntry("classes.dex", CODE)),
                Arguments.of("more than once", app().entry("classes.dex", CODE).entry("classes.dex", CODE)),
                Arguments.of("before its first entry", onlyV1().preamble("dex\n035".getBytes(UTF_8))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refused")
    void refusesWhatAndroidRefuses(String cause, TestApk apk) {
        assertThat(verify(apk, null).problems()).singleElement().satisfies(problem -> {
            assertThat(problem.cause()).contains(cause);
            assertThat(problem.fix()).endsWith(".");
        });
    }

    @Test
    void anOverrideLeavesOldVersionsOut() {
        assertThat(verify(app().minSdk(16).schemes(V3), 28).problems()).isEmpty();
    }

    @Test
    void v1LeavesMetaInfOpenAsAndroidDoes() {
        assertThat(verify(onlyV1().lateEntry("META-INF/channel", CODE), null).problems())
                .isEmpty();
    }

    @Test
    void oneChangedByteFailsUnderEveryDigestAndStillNamesTheSigner() throws IOException {
        for (TestApk apk : List.of(onlyV1(), app(), app().minSdk(28).verity())) {
            Path file = apk.padding(3 << 20).writeTo(folder.resolve("app.apk"));
            byte[] bytes = Files.readAllBytes(file);
            bytes[bytes.length / 2]++;
            Signing signing = verify(Files.write(file, bytes), null);
            assertThat(signing.problems()).singleElement().asString().contains("was changed after");
            assertThat(signing.counting())
                    .extracting(Signing.Signer::certificate)
                    .containsExactly(FIRST.certificate());
        }
    }
}
