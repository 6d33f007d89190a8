package whorl.ui.links;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static whorl.ui.kit.Messages.text;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import whorl.links.Phone;
import whorl.links.android.Filters;
import whorl.links.order.AppOrder;
import whorl.model.App;
import whorl.model.Platform;
import whorl.model.Route;
import whorl.model.Texts;
import whorl.model.Words;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;

/** A phone on which apps are ticked as installed and a link is followed. */
final class PhonePanel extends VBox {
    private static final List<Integer> VERSIONS = List.of(Filters.NEWEST, 34, 30);

    private final LinksModel model;
    private final VBox apps = Ui.column(8);
    private final TextField link = Ui.named("link", new TextField());
    private final ComboBox<Integer> version = Ui.named(
            "android-version",
            Ui.grow(Ui.picker(text("links.version"), VERSIONS, api -> text("links.version." + VERSIONS.indexOf(api)))));
    private final Button open = Ui.named("open-link", Ui.button(text("links.open"), null, this::open, "accent"));
    private final VBox route = Ui.named("route", Ui.column(0));
    private @Nullable AppOrder order;

    PhonePanel(LinksModel model) {
        super(12);
        this.model = model;
        getStyleClass().add("phone");
        link.setPromptText(text("links.prompt"));
        link.setAccessibleText(text("links.link"));
        link.setOnAction(event -> open());
        link.textProperty().subscribe(this::update);
        version.valueProperty().bindBidirectional(model.api());
        model.api().addListener((property, was, now) -> update());
        model.installed().subscribe(this::update);
        Gradual.fill(
                this,
                List.of(
                        () -> Ui.row(0, Ui.spacer(), Ui.styled(new Region(), "notch"), Ui.spacer()),
                        () -> Ui.label(text("links.installed"), "strong"),
                        () -> apps,
                        () -> Ui.label(text("links.link"), "strong"),
                        () -> Ui.row(6, Ui.grow(link), open),
                        () -> version,
                        () -> route));
    }

    void show(AppOrder shown) {
        if (shown.equals(order)) {
            return;
        }
        order = shown;
        apps.getChildren().setAll(new Paged<>(shown.apps(), 12, 8, app -> {
            CheckBox box = Ui.named("installed-" + app.id().replace('.', '-'), new CheckBox(app.displayName()));
            box.setMnemonicParsing(false);
            box.setWrapText(true);
            box.setSelected(model.installed().contains(app.id()));
            box.selectedProperty().addListener((property, was, ticked) -> {
                if (ticked) {
                    model.installed().add(app.id());
                } else {
                    model.installed().remove(app.id());
                }
            });
            return box;
        }));
        update();
    }

    private String typed() {
        return Texts.trim(link.getText());
    }

    private boolean isUrl() {
        return typed().matches("[A-Za-z][A-Za-z0-9+.-]*:.*");
    }

    /** The project's order is followed while typing. A URL waits for the button, since it fetches from the site. */
    private void update() {
        AppOrder shown = order;
        Ui.show(open, isUrl());
        Ui.show(version, isUrl() && shown != null && shown.platform() == Platform.ANDROID);
        if (shown == null) {
            return;
        }
        if (isUrl()) {
            route.getChildren().setAll(Ui.remark(text("links.pressOpen")));
        } else if (typed().isEmpty()) {
            draw(shown, shown.route(model.installedIn(shown), null), Tone.INFO);
        } else {
            Route found = shown.route(model.installedIn(shown), typed());
            draw(shown, found, shown.canOpen(requireNonNull(found.app()), typed()) ? Tone.GOOD : Tone.BAD);
        }
    }

    private void open() {
        AppOrder shown = order;
        String url = typed();
        if (shown != null && isUrl()) {
            model.open(shown, url, found -> {
                if (url.equals(typed())) {
                    draw(shown, found, found.outcome() == Route.Outcome.APP ? Tone.GOOD : Tone.WARN);
                }
            });
        }
    }

    private void draw(AppOrder shown, Route found, Tone tone) {
        route.getChildren().clear();
        for (String step : found.steps()) {
            Region line = Ui.tall(Ui.styled(new Region(), "route-line"));
            VBox mark = Ui.rigid(
                    Ui.column(0, Ui.label(String.valueOf(route.getChildren().size() + 1), "route-dot"), line));
            mark.setAlignment(Pos.TOP_CENTER);
            route.getChildren().add(new HBox(8, mark, Ui.grow(Ui.paragraph(step, "small-text", "route-step"))));
        }
        String name = shown.apps().stream()
                .filter(app -> app.id().equals(found.app()) || Phone.appId(app).equals(found.app()))
                .map(App::displayName)
                .findFirst()
                .orElse(requireNonNullElse(found.app(), ""));
        String outcome = found.outcome() == Route.Outcome.BROWSER
                        && !Texts.lower(typed()).matches("https?:.*")
                ? text("links.outcome.nothing")
                : text("links.outcome." + Words.of(found.outcome()), name);
        Node banner = Ui.styled(Ui.note(tone, outcome), "banner", tone.styleClass());
        VBox.setMargin(banner, new Insets(0, 0, 12, 0));
        route.getChildren().add(0, banner);
    }
}
