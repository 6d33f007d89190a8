package whorl.cases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each folder SUITE/CASE. {@code -Dcases=SUITE,SUITE/CASE} picks some, and {@code -Dcases.root=DIR} looks elsewhere. */
class CasesTest {
    private static final String OWN_CASES = "src/test/resources/cases";

    @TestFactory
    Stream<DynamicTest> cases(@TempDir Path scratch) throws IOException {
        Path root = Path.of(System.getProperty("cases.root", OWN_CASES));
        List<String> names = pick(names(root), System.getProperty("cases", ""));
        CaseRunner runner = new CaseRunner(scratch);
        return names.stream()
                .map(name -> dynamicTest(name, () -> {
                    try {
                        runner.run(root.resolve(name));
                    } catch (AssertionError miss) {
                        // Maven's summary gives a dynamic test's number, not its name.
                        throw new AssertionError(name + ": " + miss.getMessage(), miss);
                    }
                }))
                .onClose(runner::close);
    }

    /** A libapp.so holds Dart's core library, which is not the project's to publish. */
    @Test
    void noCaseHoldsCompiledDart() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(OWN_CASES))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                boolean dart = file.endsWith("libapp.so") || archiveHoldsDart(Files.readAllBytes(file));
                assertThat(dart).as("%s holds a libapp.so", file).isFalse();
            }
        }
    }

    private static boolean archiveHoldsDart(byte[] content) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content), ISO_8859_1)) {
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith("libapp.so") || archiveHoldsDart(zip.readAllBytes())) {
                    return true;
                }
            }
            return false;
        } catch (ZipException | EOFException damagedOnPurpose) {
            return new String(content, ISO_8859_1).contains("libapp.so");
        }
    }

    private static List<String> names(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root, 2)) {
            return paths.filter(Files::isDirectory)
                    .map(root::relativize)
                    .filter(path -> path.getNameCount() == 2)
                    .map(path -> path.getName(0) + "/" + path.getName(1))
                    .sorted()
                    .toList();
        }
    }

    /** Fails for a name that picks nothing, since a run of no cases would pass. */
    static List<String> pick(List<String> names, String choice) {
        assertThat(names).as("cases").isNotEmpty();
        if (choice.isBlank()) {
            return names;
        }
        return Stream.of(choice.split(","))
                .map(String::strip)
                .flatMap(wanted -> {
                    List<String> picked = names.stream()
                            .filter(name -> name.equals(wanted) || name.startsWith(wanted + "/"))
                            .toList();
                    assertThat(picked).as("cases named %s", wanted).isNotEmpty();
                    return picked.stream();
                })
                .distinct()
                .toList();
    }
}
