package whorl.source.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.io.internal.TomlFile;
import whorl.model.Framework;
import whorl.source.files.ProjectTree;
import whorl.testing.TestProject;

class PackagesTest {
    @TempDir
    Path folder;

    private Packages read() {
        return Packages.in(ProjectTree.of(folder), ProjectTree.of(folder).root());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    none.txt | `` | 1.0.0
    package-lock.json | {"packages": {"node_modules/lib": {"version": "1.4.0"}}} | 1.4.0
    package-lock.json | {"dependencies": {"lib": {"version": "1.4.0"}}} | 1.4.0
    package-lock.json | {"lib" | 1.0.0
    pnpm-lock.yaml | importers: {.: {dependencies: {lib: {version: 1.4.0(core@7.0.0)}}}} | 1.4.0
    yarn.lock | lib@^0.1.0:~  version "0.1.2"~lib@^1.0.0, lib@^1.2.0:~  version "1.4.0" | 1.4.0
    yarn.lock | "lib@npm:^1.0.0":~  version: 1.4.0 | 1.4.0
    """)
    void aLockFileCountsBeforeTheRange(String name, String lock, String version) {
        new TestProject(folder)
                .file("package.json", "{\"dependencies\": {\"lib\": \"^1.0.0\"}}")
                .file(name, lock.replace('~', '\n'));
        assertThat(read().version("lib")).contains(new Version(version));
    }

    @Test
    void aNameOutsideTheDependenciesIsNoDependency() {
        new TestProject(folder)
                .file("package.json", "{\"scripts\": {\"expo\": \"x\"}, \"react-native\": \"index.js\"}");
        assertThat(read().framework()).isEqualTo(Framework.NATIVE);
    }

    @Test
    void aCommentInPubspecIsNoDependency() {
        new TestProject(folder)
                .file(
                        "pubspec.yaml",
                        "dependencies:\n  # flutter_appauth: ^8.0.0\n  google_sign_in:\n    version: '>=6.1.0 <7.0.0'\n");
        assertThat(read().has("flutter_appauth")).isFalse();
        assertThat(read().version("google_sign_in")).contains(new Version("6.1.0"));
    }

    @Test
    void aBrokenFileIsNamedWithItsLine() {
        new TestProject(folder).file("pubspec.yaml", "name: a\ndependencies: [\n: ]]");
        assertThatThrownBy(this::read).hasMessageContaining("pubspec.yaml").hasMessageContaining("line 3");
    }

    @Test
    void deepNestingIsRefusedWithAMessage() {
        assertThatThrownBy(() -> Yaml.parse("[".repeat(100_000))).hasMessageContaining("limit");
        assertThatThrownBy(() -> TomlFile.parse("a = " + "[".repeat(100_000))).hasMessageContaining("limit");
    }

    @Test
    void aPreReleaseComesBeforeItsRelease() {
        assertThat(Stream.of("3.3.6", "3.4.0-rc.4", "3.4.0-rc.10", "3.4", "3.10.0")
                        .map(Version::new)
                        .toList())
                .isSorted();
    }
}
