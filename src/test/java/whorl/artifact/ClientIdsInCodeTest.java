package whorl.artifact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import whorl.libraries.internal.AppLibraries;
import whorl.model.AppCode;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.Progress;
import whorl.testing.Facts;
import whorl.testing.TestAab;
import whorl.testing.TestApk;
import whorl.testing.TestCode;
import whorl.testing.TestElement;
import whorl.testing.TestIpa;

class ClientIdsInCodeTest {
    private static final String ID = Facts.clientId("123456789012", "abcdefghijklmnopqrstuvwxyz012345");
    private static final String BUNDLE = "assets/index.android.bundle";
    private static final String UNITY = "assets/bin/Data/Managed/Metadata/global-metadata.dat";

    @TempDir
    Path folder;

    private static AppCode read(Path file) {
        return new BuildReader(null, Progress.NONE).read(file).orElseThrow().code();
    }

    private AppCode read(TestApk apk) {
        return read(apk.writeTo(folder.resolve("app.apk")));
    }

    private AppCode with(String name, byte[] content) {
        return read(TestApk.of("a.b").entry(name, content));
    }

    static Stream<Arguments> places() {
        return Stream.of(
                Arguments.of("classes2.dex", TestCode.dex("v1.2", ID), Framework.NATIVE),
                Arguments.of(BUNDLE, TestCode.hermes(59, "v1.2", ID, "x"), Framework.REACT_NATIVE),
                Arguments.of(BUNDLE, TestCode.hermes(96, "é", "v1.2", ID), Framework.REACT_NATIVE),
                Arguments.of(BUNDLE, TestCode.hermes(99, "9", "x".repeat(300) + "=" + ID), Framework.REACT_NATIVE),
                Arguments.of(BUNDLE, ("a({webClientId:'" + ID + "'})").getBytes(UTF_8), Framework.REACT_NATIVE),
                Arguments.of(UNITY, TestCode.unity(29, "v1.2", ID, "x"), Framework.UNITY),
                Arguments.of(UNITY, TestCode.unity(35, "v1.2", ID, "x"), Framework.UNITY),
                Arguments.of(UNITY, TestCode.unity(39, "v1.2", ID), Framework.UNITY),
                Arguments.of("lib/arm64-v8a/libapp.so", TestCode.dart("v1.2", ID, "x"), Framework.FLUTTER),
                Arguments.of("assets/app.env", ("SERVER_ID=" + ID + "\n").getBytes(UTF_8), Framework.NATIVE));
    }

    @ParameterizedTest
    @MethodSource("places")
    void anIdIsReadWithoutItsNeighboursDigits(String name, byte[] content, Framework framework) {
        AppCode code = with(name, content);
        assertThat(code.clientIds()).singleElement().satisfies(found -> {
            assertThat(found.id()).isEqualTo(ID);
            assertThat(found.place()).startsWith(name);
        });
        assertThat(code.framework()).isEqualTo(framework);
        assertThat(code.unread()).isEmpty();
    }

    @Test
    void aDexLengthThatLooksLikeADigitIsNoPartOfTheId() {
        String id = Facts.clientId("123456789012", "abcdefghij");
        assertThat((char) id.length()).isEqualTo('2');
        assertThat(with("classes.dex", TestCode.dex(id)).clientIds())
                .extracting(FoundClientId::id)
                .containsExactly(id);
    }

    @Test
    void anIdIsFoundOnceWhereverALargeFileIsCut() {
        for (int before = (256 << 10) - 720; before < (256 << 10) + 20; before += 37) {
            assertThat(with(BUNDLE, (" ".repeat(before) + "'" + ID + "'" + " ".repeat(2000)).getBytes(UTF_8))
                            .clientIds())
                    .extracting(FoundClientId::id)
                    .containsExactly(ID);
        }
    }

    @Test
    void resourcesAndMetaDataAreNamed() {
        TestApk apk = TestApk.of("a.b")
                .string("server_id", ID)
                .inApplication(
                        TestElement.named("meta-data").android("name", "key").android("value", ID));
        assertThat(read(apk).clientIds())
                .extracting(FoundClientId::place)
                .containsExactly("string resource server_id", "meta-data key");
    }

    @Test
    void everyModuleOfABundleAndAnIosExecutableAreRead() {
        Path bundle = TestAab.of("a.b")
                .feature("login")
                .entry("login/dex/classes.dex", TestCode.dex(ID))
                .writeTo(folder.resolve("app.aab"));
        assertThat(read(bundle).clientIds()).extracting(FoundClientId::place).containsExactly("login/dex/classes.dex");
        byte[] executable = TestIpa.executable(TestIpa.Executable.THIN, Map.of());
        byte[] literal = ("\0" + ID + "\0").getBytes(UTF_8);
        System.arraycopy(literal, 0, executable, 5000, literal.length);
        assertThat(read(TestIpa.of("a.b").file("App", executable).writeTo(folder.resolve("app.ipa")))
                        .clientIds())
                .extracting(FoundClientId::id)
                .containsExactly(ID);
    }

    @Test
    void commentsMediaAndFurtherAbisAreSkipped() {
        AppCode code = read(TestApk.of("a.b")
                .entry("assets/app.env", ("# OLD=" + ID).getBytes(UTF_8))
                .entry("assets/song.mp3", ID.getBytes(UTF_8))
                .entry("lib/x86/libapp.so", TestCode.dart(ID))
                .entry("lib/arm64-v8a/libapp.so", TestCode.dart("none")));
        assertThat(code.clientIds()).isEmpty();
    }

    static Stream<Arguments> unreadable() {
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        return Stream.of(
                Arguments.of(BUNDLE, TestCode.hermes(150, ID), "version 150"),
                Arguments.of(BUNDLE, noise, "encrypted"),
                Arguments.of(UNITY, TestCode.unity(99, ID), "version 99"),
                Arguments.of(UNITY, noise, "encrypted"),
                Arguments.of("classes.dex", Arrays.copyOf(TestCode.dex(ID), 114), "cut off"),
                Arguments.of("lib/arm64-v8a/libflutter.so", noise, "libapp.so"),
                Arguments.of("lib/arm64-v8a/libjiagu.so", noise, "packer"),
                Arguments.of(
                        "classes.dex",
                        TestCode.dex(IntStream.range(0, 1100)
                                .mapToObj(i -> Facts.clientId("111", "a" + i))
                                .toArray(String[]::new)),
                        "limit of 1000"));
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void codeThatCannotBeReadIsNamedAndStopsNothing(String name, byte[] content, String cause) {
        assertThat(String.join(" ", with(name, content).unread())).contains(cause);
    }

    @Test
    void capacitorsFirebasePluginWithoutGooglesClassesIsNotSetUp() {
        String plugin = "io.capawesome.capacitorjs.plugins.firebase.authentication.Plugin";
        String handler =
                "Lio/capawesome/capacitorjs/plugins/firebase/authentication/handlers/GoogleAuthProviderHandler;";
        String google = "Lcom/google/android/gms/auth/api/signin/GoogleSignIn;";
        BiFunction<String, byte[], Integer> faults = (provider, dex) -> AppLibraries.of(read(TestApk.of("a.b")
                                .entry("classes2.dex", dex)
                                .entry(
                                        "assets/capacitor.config.json",
                                        ("{\"plugins\": {\"FirebaseAuthentication\": {\"providers\": [\"" + provider
                                                        + "\"]}}}")
                                                .getBytes(UTF_8)))
                        .libraries())
                .faults()
                .size();

        assertThat(faults.apply("google.com", TestCode.dex(plugin, handler))).isOne();
        assertThat(faults.apply("google.com", TestCode.dex(plugin, handler, "only named: " + google)))
                .isOne();
        assertThat(faults.apply("google.com", TestCode.dex(plugin, handler, google)))
                .isZero();
        assertThat(faults.apply("apple.com", TestCode.dex(plugin, handler))).isZero();
    }
}
