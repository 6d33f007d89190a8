package whorl.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.model.Fingerprint;
import whorl.testing.Facts;
import whorl.testing.TestKey;

/** The whole process of a passing check against a stored registry, beside the tools that only verify. */
final class CheckBenchmark implements Benchmarks.Benchmark {
    @Override
    public void run(Bench bench) throws Exception {
        Inputs inputs = new Inputs(bench.folder());
        Fingerprint key = TestKey.named("release").certificate().sha1();
        bench.run(
                0,
                Bench.WHORL,
                "import",
                Files.writeString(bench.folder().resolve("google-services.json"), Facts.googleServices(key)));
        bench.run(0, Bench.WHORL, "key", "add", key, "--app", Facts.APP, "--role", "play");
        for (int megabytes : List.of(2, 200, 1500)) {
            Path apk = inputs.apk("app.apk", megabytes, 1);
            compare(
                    bench,
                    megabytes + " MB APK",
                    megabytes > 1000 ? 5 : 11,
                    List.of(Bench.WHORL, "check", apk),
                    List.of(
                            List.of("apksigner", "verify", apk),
                            List.of("apkverifier", apk),
                            List.of("openssl", "dgst", "-sha256", apk)));
            bench.print(
                    megabytes + " MB APK: whorl with --json",
                    bench.seconds(5, () -> bench.run(0, Bench.WHORL, "check", apk, "--json")),
                    "s");
        }
        for (boolean media : List.of(true, false)) {
            Path aab = inputs.aab("app.aab", 200, media, bench);
            compare(
                    bench,
                    "200 MB AAB, " + (media ? "mostly media" : "all compressible"),
                    5,
                    List.of(Bench.WHORL, "check", aab),
                    List.of(List.of("jarsigner", "-verify", aab)));
        }
        List<Path> small = IntStream.rangeClosed(1, 300)
                .mapToObj(i -> inputs.apk("small" + i + ".apk", 2, i))
                .toList();
        compare(
                bench,
                "300 APKs of 2 MB",
                1,
                List.of(Bench.WHORL, "check", small),
                List.of(List.of("sh", "-ec", "for apk; do apksigner verify \"$apk\"; done", "sh", small)));
    }

    /** The tools take turns, so that a slow moment of the machine hits them all. */
    private static void compare(Bench bench, String work, int runs, List<Object> whorl, List<List<Object>> peers)
            throws Exception {
        Path memory = bench.folder().resolve("memory.txt");
        bench.run(0, "time", "-f", "%M", "-o", memory, whorl);
        List<List<Object>> tools =
                Stream.concat(Stream.of(whorl), peers.stream()).toList();
        double[][] times = new double[tools.size()][runs];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < tools.size(); i++) {
                List<Object> tool = tools.get(i);
                times[i][run] = bench.seconds(1, () -> bench.run(0, tool));
            }
        }
        double own = Bench.median(times[0]);
        bench.print(
                work + ": whorl",
                own,
                String.format(
                        Locale.ROOT,
                        "s, peak %d MB",
                        Long.parseLong(Files.readString(memory).strip()) / 1024));
        for (int i = 1; i < tools.size(); i++) {
            double peer = Bench.median(times[i]);
            String name = tools.get(i).get(0).equals("sh")
                    ? "apksigner in a loop"
                    : tools.get(i).get(0).toString();
            bench.print(
                    work + ": " + name, peer, String.format(Locale.ROOT, "s; whorl is %.2f times as fast", peer / own));
        }
    }
}
