package whorl.benchmark;

import java.nio.file.Files;
import whorl.testing.Facts;
import whorl.testing.TestOnline;

/** An online audit of two hundred web clients, at 50 ms a reply. */
final class OnlineBenchmark implements Benchmarks.Benchmark {
    private static final int CLIENTS = 200;

    @Override
    public void run(Bench bench) throws Exception {
        try (TestOnline google = new TestOnline().delay(50)) {
            StringBuilder sheet = new StringBuilder("project,type,client id\n");
            for (int i = 0; i < CLIENTS; i++) {
                String id = Facts.clientId("111", "web" + i);
                sheet.append("shop,web,").append(id).append('\n');
                google.client(id);
            }
            Files.writeString(bench.folder().resolve("clients.csv"), sheet);
            Files.writeString(
                    Files.createDirectories(bench.folder().resolve("home")).resolve("config.properties"),
                    google.settings());
            bench.print(
                    CLIENTS + " clients, whole process (target: under 5)",
                    bench.seconds(
                            5,
                            () -> bench.run(
                                    0, Bench.WHORL, "audit", "--with", "clients.csv", "--online", "--require-proof")),
                    "s");
            if (google.requests().size() < CLIENTS) {
                throw new IllegalStateException("only " + google.requests().size() + " questions were asked");
            }
        }
    }
}
