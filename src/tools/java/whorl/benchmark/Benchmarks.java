package whorl.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs benchmarks by name, each in a folder of its own that is removed afterwards. */
public final class Benchmarks {
    /** One benchmark. */
    interface Benchmark {
        void run(Bench bench) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] names) throws Exception {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("check", new CheckBenchmark());
        all.put("project", new ProjectBenchmark());
        all.put("window", new WindowBenchmark());
        all.put("links", new LinksBenchmark());
        all.put("sync", new SyncBenchmark());
        all.put("online", new OnlineBenchmark());
        all.put("preview", new PreviewBenchmark());
        all.put("growth", new GrowthBenchmark());
        all.put("crashes", new CrashBenchmark());
        if (!all.keySet().containsAll(List.of(names))) {
            System.err.println("The benchmarks are: " + String.join(", ", all.keySet()));
            System.exit(2);
        }
        for (String name : names.length == 0 ? List.copyOf(all.keySet()) : List.of(names)) {
            Path folder = Files.createTempDirectory("whorl-benchmark-");
            System.out.println("\n## " + name);
            try {
                all.get(name).run(new Bench(folder));
            } finally {
                com.google.common.io.MoreFiles.deleteRecursively(
                        folder, com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE);
            }
        }
        System.exit(0);
    }
}
