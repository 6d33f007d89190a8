package whorl.ui.tokens;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.google.token.TokenInspector;
import whorl.google.token.TokenReport;
import whorl.model.Registry;
import whorl.model.Words;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** Paste a token; see each check, the clients that it names, and its claims. */
public final class TokensView extends BorderPane {
    private final Desk desk;
    private final TextArea token = Ui.named("token", Ui.styled(Ui.lines(4), "mono"));
    private final VBox result = Ui.column(14);

    public TokensView(Desk desk) {
        this.desk = desk;
        token.setWrapText(true);
        token.setPromptText("eyJhbGciOi…");
        Button check =
                Ui.named("check-token", Ui.button(text("tokens.check"), Feather.CHECK_CIRCLE, this::check, "accent"));
        check.disableProperty().bind(token.textProperty().isEmpty());
        Node empty = Ui.empty(Feather.TAG, text("tokens.empty"), text("tokens.empty.next"));
        token.textProperty()
                .subscribe(typed -> result.getChildren().setAll(typed.isEmpty() ? List.of(empty) : List.of()));
        setCenter(Ui.scroll(Ui.page(
                Ui.heading(text("place.tokens"), text("tokens.purpose")),
                Ui.labelled(text("tokens.label"), token),
                Ui.row(
                        8,
                        Ui.grow(Ui.remark(text("tokens.privacy"))),
                        Ui.button(text("tokens.clear"), null, token::clear),
                        check),
                result)));
    }

    private void check() {
        String pasted = token.getText();
        Registry registry = desk.registry();
        String project = desk.live().project().get();
        desk.tasks()
                .runLong(
                        text("tokens.checking"),
                        progress -> new TokenInspector(
                                        desk.workspace().home(),
                                        desk.workspace().clock())
                                .inspect(pasted, registry, project.isEmpty() ? null : project),
                        report -> {
                            if (pasted.equals(token.getText())) {
                                show(report);
                            }
                        });
    }

    private void show(TokenReport report) {
        Tone tone = tone(report.state());
        String verdict =
                text("tokens.verdict." + Words.of(report.state()), Messages.word("tokens.kind", report.kind()));
        Node banner = Ui.row(12, Ui.styled(tone.icon(), "big"), Ui.grow(Ui.paragraph(verdict, "section-title")));
        Node checks = Ui.card(report.checks().stream().map(TokensView::row).toArray(Node[]::new));
        result.getChildren().setAll(Ui.styled(banner, "banner", tone.styleClass()), checks);
        if (!report.claims().isEmpty()) {
            Node claims = new Paged<>(
                    List.copyOf(report.claims().entrySet()),
                    30,
                    0,
                    claim -> Copy.row(claim.getKey(), claim.getValue()));
            result.getChildren().add(Ui.card(Ui.label(text("tokens.claims"), "section-title"), claims));
        }
    }

    private static Node row(TokenReport.Check check) {
        Node state = Ui.fixed(110, Ui.badge(tone(check.state()), Messages.word("tokens.state", check.state())));
        Node name = Ui.fixed(84, Ui.label(text("tokens.check." + check.name()), "strong"));
        return Ui.row(10, state, name, Ui.grow(Ui.paragraph(check.detail())));
    }

    private static Tone tone(TokenReport.State state) {
        return switch (state) {
            case OK -> Tone.GOOD;
            case FAILED -> Tone.BAD;
            case UNCHECKED -> Tone.WARN;
        };
    }
}
