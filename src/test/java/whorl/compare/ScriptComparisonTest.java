package whorl.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import groovy.lang.GroovyShell;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.source.script.Language;
import whorl.source.script.Value;

/** Every value that Whorl calls proved equals what real Groovy or Node gives. */
class ScriptComparisonTest {
    private static final int COUNT = Integer.getInteger("compare.count", 100);
    private static final long SEED = Long.getLong("compare.seed", 1) * 1_000_000;
    private static final int BATCH = 50;
    /** Functions that Whorl does not see. Each tool prints a line a script: its values in Base64, or nothing if it threw. */
    private static final String GROOVY = """
        def outside(value) { value }
        def change(map) { map.x = 'changed'; map.z = 'added' }
        def fail(now) { if (now) throw new Exception() }
        def show(v) { v == null ? 'null' : (v instanceof CharSequence ? 'string ' : v instanceof Number ? 'number ' : v instanceof Boolean ? 'boolean ' : 'other ') + v }
        def line(name) { try { "$name"().values().collect { show(it).getBytes('UTF-8').encodeBase64().toString() }.join(' ') } catch (Exception e) { '' } }
        """;

    private static final String NODE = """
        const outside = value => value;
        const change = map => { map.x = 'changed'; map.z = 'added' };
        const fail = now => { if (now) throw new Error() };
        const show = v => Buffer.from(v == null ? 'null' : typeof v + ' ' + v).toString('base64');
        const line = script => { try { return Object.values(script()).map(show).join(' ') } catch (e) { return '' } };
        """;

    @Test
    void provedValuesEqualGroovys() {
        List<String> scripts = scripts(Language.GROOVY);
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < COUNT; start += BATCH) {
            lines.addAll(runGroovy(scripts.subList(start, Math.min(start + BATCH, COUNT))));
        }
        compare(Language.GROOVY, scripts, lines);
    }

    @Test
    void provedValuesEqualNodes(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> scripts = scripts(Language.JAVASCRIPT);
        Path batch = Files.writeString(
                folder.resolve("batch.js"),
                NODE
                        + scripts.stream()
                                .map(script -> "console.log(line(() => {\n" + script + "return out }));\n")
                                .collect(Collectors.joining()));
        Path output = folder.resolve("output.txt");
        Process node;
        try {
            node = new ProcessBuilder("node", batch.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
        } catch (IOException e) {
            abort("Node is not installed");
            return;
        }
        assertThat(node.waitFor()).as(Files.readString(output)).isZero();
        compare(Language.JAVASCRIPT, scripts, Files.readAllLines(output));
    }

    private static List<String> scripts(Language language) {
        ScriptGenerator generator = new ScriptGenerator(language);
        return IntStream.range(0, COUNT)
                .mapToObj(i -> generator.script(SEED + i))
                .toList();
    }

    private static void compare(Language language, List<String> scripts, List<String> lines) {
        assertThat(lines).hasSameSizeAs(scripts);
        List<String> disagreements = new ArrayList<>();
        int ran = 0;
        int proved = 0;
        for (int i = 0; i < scripts.size(); i++) {
            if (lines.get(i).isEmpty()) {
                continue;
            }
            ran++;
            Value out = Scripts.out(scripts.get(i), language);
            String[] theirs = lines.get(i).split(" ", -1);
            for (int r = 0; r < theirs.length; r++) {
                Optional<String> ours = Scripts.proved(out.member("r" + r));
                String real = new String(Base64.getDecoder().decode(theirs[r]), StandardCharsets.UTF_8);
                proved += ours.isPresent() ? 1 : 0;
                if (ours.isPresent() && !ours.get().equals(real)) {
                    disagreements.add(scripts.get(i) + ScriptGenerator.RESULTS.get(r) + ": Whorl <" + ours.get()
                            + ">, real <" + real + ">\n");
                }
            }
        }
        int values = ran * ScriptGenerator.RESULTS.size();
        String summary = "%s: %d scripts, %d ran, %d of %d values proved, %d disagreements"
                .formatted(language, COUNT, ran, proved, values, disagreements.size());
        System.out.println(summary);
        disagreements.stream()
                .sorted(Comparator.comparing(String::length))
                .limit(10)
                .forEach(System.out::println);
        assertThat(disagreements.size()).as(summary).isZero();
        assertThat(ran).as(summary).isGreaterThan(COUNT * 8 / 10);
        assertThat(proved).as(summary).isGreaterThan(values * 6 / 10);
    }

    private static List<String> runGroovy(List<String> scripts) {
        StringBuilder batch = new StringBuilder(GROOVY);
        int size = scripts.size();
        for (int i = 0; i < size; i++) {
            batch.append("def s" + i + "() {\n" + scripts.get(i) + "out\n}\n");
        }
        try {
            return ((List<?>) new GroovyShell().evaluate(batch + "(0..<" + size + ").collect { line('s' + it) }"))
                    .stream().map(Object::toString).toList();
        } catch (VerifyError e) {
            // Groovy miscompiles a few try blocks. Such a script counts as one that did not run.
            return size == 1
                    ? List.of("")
                    : Stream.concat(
                                    runGroovy(scripts.subList(0, size / 2)).stream(),
                                    runGroovy(scripts.subList(size / 2, size)).stream())
                            .toList();
        }
    }
}
