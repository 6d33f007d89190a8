package whorl.trials;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import whorl.io.Json;
import whorl.testing.Facts;

/** Inputs of the trials. */
final class Exports {
    private Exports() {}

    /** An export of one project with this many web clients. */
    static String webClients(String project, int number, int clients) {
        return Json.compact(Json.object(
                "whorl",
                1,
                "projects",
                List.of(Json.object("id", project)),
                "clients",
                IntStream.range(0, clients)
                        .mapToObj(i -> Json.object(
                                "id",
                                Facts.clientId(String.valueOf(number), "c" + i),
                                "project",
                                project,
                                "type",
                                "web",
                                "origins",
                                List.of("https://site" + i + ".example.com")))
                        .toList()));
    }

    /** A file that the Whorl of this format wrote. */
    static Path fixture(int format, String name) {
        return Path.of("src/test/resources/formats", String.valueOf(format), name);
    }
}
