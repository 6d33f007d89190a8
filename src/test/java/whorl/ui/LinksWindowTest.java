package whorl.ui;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import whorl.testing.Facts;

class LinksWindowTest extends WindowTest {
    private static final String FREE = "com.example.free";
    private static final String PRO = "com.example.pro";

    @Override
    void prepare() {
        whorl.ok("project", "add", "studio");
        whorl.ok("app", "add", FREE, "--name", "Free", "--handles", "track/*", "--host", "play.example.com");
        whorl.ok(
                "app",
                "add",
                PRO,
                "--name",
                "Pro",
                "--handles",
                "track/*",
                "--handles",
                "mix/*",
                "--preferred-over",
                FREE);
        whorl.ok("key", "add", Facts.certificate("release").sha256(), "--app", FREE, "--role", "release");
        whorl.file("home/config.properties", "links.mirror=site");
        whorl.file("home/site/play.example.com/.well-known/assetlinks.json", "[]");
    }

    private void awaitOrder(String... ids) {
        await(
                "the stored order",
                () -> whorl.ok("links", "order", "--project", "studio")
                        .out()
                        .lines()
                        .toList()
                        .equals(List.of(ids)));
    }

    @Test
    void theOverviewListsWhatLinksFinds() {
        sees("no link check has fetched them from play.example.com");
        press(".to-do .fix");
        press("#apply-best");
        sees("right for every set");
        press("#check-links");
        sees("Link check: ");
        press("#go-overview");
        sees("play.example.com");
        seesNo("Open Links");
    }

    @Test
    void theScreenFollowsTheOneProjectPicker() {
        whorl.ok("project", "add", "other");
        whorl.ok("app", "add", "org.other.app", "--project", "other", "--name", "Elsewhere");
        press("#go-links");
        sees("Showing studio");
        pick("#project-picker", "other");
        sees("Elsewhere");
        seesNo("Showing");
    }

    @Test
    void theBestOrderIsOneClickAway() {
        press("#go-links");
        press("#apply-best");
        sees("right for every set");
        awaitOrder(PRO, FREE);
    }

    @Test
    void keyboardAndDragChangeTheOrder() {
        press("#go-links");
        Node list = find("#app-order");
        interact(() ->
                list.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.DOWN, false, false, true, false)));
        awaitOrder(PRO, FREE);
        sees("right for every set");
        Bounds box = onWindowThread(() -> list.localToScreen(list.getBoundsInLocal()));
        drag(box.getCenterX(), box.getMinY() + 25).dropTo(box.getCenterX(), box.getMaxY() - 25);
        awaitOrder(FREE, PRO);
    }

    @Test
    void theRouteFollowsWhatIsInstalledAndTyped() {
        press("#go-links");
        sees("Store page of Free");
        press("#installed-com-example-pro");
        sees("Opens Pro");
        fill("#link", "mix/3");
        sees("It can open");
        press("#installed-com-example-free");
        sees("Opens Free");
        sees("It cannot open");
    }

    @Test
    void theSitesAreReadOnlyWhenAskedAndShowInTheMatrix() {
        press("#go-fingerprints");
        clickOn(find("#tab-apps"));
        sees("assetlinks not checked");
        press("#check-assetlinks");
        sees("Not in assetlinks");
        whorl.ok(
                "links",
                "generate",
                "assetlinks",
                "play.example.com",
                "--out",
                whorl.home().resolve("site/play.example.com/.well-known/assetlinks.json"));
        press("#check-assetlinks");
        sees("In assetlinks");
        press("#go-links");
        press("#check-links");
        sees("Link check: 1 error");
    }
}
