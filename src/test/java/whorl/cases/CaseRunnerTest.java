package whorl.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A runner that overlooked a key would pass every case. */
class CaseRunnerTest {
    private static CaseRunner runner;

    @TempDir
    Path source;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        runner = new CaseRunner(scratch);
    }

    @AfterAll
    static void stop() {
        runner.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [exit]        | run: 'audit', exit: 1
            [errors]      | run: 'audit --json', errors: ['debuggable']
            [one_of]      | run: 'audit --json', one_of: ['debuggable']
            [warnings]    | run: 'audit --json', warnings: ['debuggable']
            [at:          | run: 'audit --json', at: {debuggable: 'a.xml:1'}
            [json:        | run: 'audit --json', json: {outcome: 'other'}
            [kinds]       | run: 'audit --json', kinds: ['apk']
            [variants:    | run: 'audit --json', variants: {release: 'com.example'}
            [sarif:       | run: 'audit --json', sarif: true
            not a JSON    | run: '--help', errors: []
            [mentions]    | run: '--help', mentions: ['no such words']
            [absent]      | run: '--help', absent: ['CHECK']
            [max_lines]   | run: '--help', max_lines: 1
            [wrote:       | run: '--help', wrote: {'note.txt': 'text'}
            [files_have:  | run: '--help', files_have: {'note.txt': ['other']}
            [files_lack:  | run: '--help', files_lack: {'note.txt': ['text']}
            [unchanged]   | run: 'audit --json --out note.txt', unchanged: ['note.txt']
            keys in case  | run: '--help', mention: ['check']
            """)
    void aWrongExpectationFails(String message, String step) throws IOException {
        Files.writeString(source.resolve("note.txt"), "some text");

        assertThatThrownBy(() -> run("steps: [{run: 'project add studio'}, {" + step + "}]"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message);
    }

    @Test
    void theFolderIsArrangedAsTheCaseSays() throws IOException {
        assumeFalse(OS.WINDOWS.isCurrentOs(), "Windows makes symbolic links only with special rights");
        Files.writeString(source.resolve("dot-gitignore"), "build\r\n");

        run("""
                symlinks: {'a/link': '../.gitignore'},
                steps: [{run: 'project add studio', env: {WHORL_HOME: '{folder}/second'}, files_have: {'a/link': ['build\\r\\n']}},
                        {run: 'export', absent: ['studio']},
                        {run: 'export', env: {WHORL_HOME: '{folder}/second'}, mentions: ['studio']}]""");
    }

    @Test
    void argumentsAreSplitAsInAShell() {
        assertThat(Step.words(" why \"it's \\\"a\\\" \\d\" 'b  \\c' --name='d e'f '' g\\ h"))
                .containsExactly("why", "it's \"a\" \\d", "b  \\c", "--name=d ef", "", "g h");
    }

    @Test
    void aChoicePicksSuitesAndCasesAndMustMatch() {
        List<String> names = List.of("code/a", "code/ab", "codes/a", "links/a");

        assertThat(CasesTest.pick(names, "code")).containsExactly("code/a", "code/ab");
        assertThat(CasesTest.pick(names, "code/a,links")).containsExactly("code/a", "links/a");
        assertThatThrownBy(() -> CasesTest.pick(names, "code,link")).hasMessageContaining("link");
    }

    private void run(String keys) throws IOException {
        Files.writeString(source.resolve("case.json"), "{" + keys + "}");
        runner.run(source);
    }
}
