package whorl.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import whorl.io.Home;
import whorl.model.Words;
import whorl.ui.Launcher;
import whorl.ui.state.Place;

/** Drives the real window, and prints the longest time that its thread did not answer after each action. */
public final class StallProbe {
    private StallProbe() {}

    public static void main(String[] arguments) throws Exception {
        Bench bench = new Bench(Path.of("."));
        new Thread(() -> Launcher.open(Home.from(System.getenv()), false, List.of())).start();
        Thread.sleep(10_000);
        for (String visit : List.of("first visit", "later visit")) {
            for (Place place : List.of(
                    Place.REGISTRY,
                    Place.FINGERPRINTS,
                    Place.CHECK,
                    Place.LINKS,
                    Place.BRANDING,
                    Place.TOKENS,
                    Place.OVERVIEW)) {
                bench.print("Longest stall, " + visit + " to " + Words.of(place), stall(1500, () -> show(place)), "ms");
            }
        }
        stall(1000, () -> show(Place.REGISTRY));
        bench.print(
                "Longest stall, scrolling the registry",
                scroll(row -> ((ListView<?>) find("#outline")).scrollTo(row)),
                "ms");
        stall(1000, () -> show(Place.FINGERPRINTS));
        table(bench, "keys", "keys");
        table(bench, "apps", "matrix");
        table(bench, "clients", "clients");
        System.exit(0);
    }

    private static void table(Bench bench, String tab, String id) throws Exception {
        String label = "Longest stall, table of " + tab + ", ";
        bench.print(
                label + "opening",
                stall(4000, () -> {
                    TabPane tabs = (TabPane) find(".table-tabs");
                    tabs.getTabs().stream()
                            .filter(each -> each.getId().equals("tab-" + tab))
                            .forEach(tabs.getSelectionModel()::select);
                }),
                "ms");
        bench.print(label + "scrolling", scroll(row -> ((TableView<?>) find("#" + id)).scrollTo(row)), "ms");
        bench.print(label + "sorting", stall(3000, () -> sort((TableView<?>) find("#" + id))), "ms");
        bench.print(
                label + "filtering",
                stall(3000, () -> ((TextField) find("#" + id + "-filter")).setText("app99")),
                "ms");
    }

    private static <T> void sort(TableView<T> table) {
        table.getSortOrder().add(table.getColumns().get(1));
    }

    private static Node find(String selector) {
        return Window.getWindows().get(0).getScene().lookup(selector);
    }

    private static void show(Place place) {
        ((Button) find("#go-" + Words.of(place))).fire();
    }

    private static double scroll(IntConsumer to) throws Exception {
        double longest = 0;
        for (int step = 1; step <= 40; step++) {
            int row = step * 240;
            longest = Math.max(longest, stall(100, () -> to.accept(row)));
        }
        return longest;
    }

    private static double stall(int millis, Runnable action) throws Exception {
        long longest = 0;
        long end = System.nanoTime() + millis * 1_000_000L;
        for (Runnable next = action; System.nanoTime() < end; next = () -> {}) {
            long start = System.nanoTime();
            FutureTask<Boolean> task = new FutureTask<>(next, true);
            Platform.runLater(task);
            task.get();
            longest = Math.max(longest, System.nanoTime() - start);
            Thread.sleep(2);
        }
        return longest / 1e6;
    }
}
