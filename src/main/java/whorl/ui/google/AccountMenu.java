package whorl.ui.google;

import static whorl.ui.kit.Messages.text;

import java.util.List;
import javafx.scene.control.MenuButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import whorl.google.credentials.internal.GivenAccess;
import whorl.google.session.Account;
import whorl.google.session.SessionState;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** The top bar's view of the session. */
public final class AccountMenu extends MenuButton {
    public AccountMenu(Desk desk) {
        setId("account");
        setMnemonicParsing(false);
        setMaxWidth(240);
        SignIn signIn = new SignIn(desk);
        desk.google().subscribe(state -> {
            GivenAccess given = desk.google().given().get();
            if (given != null) {
                showGiven(desk, given);
                return;
            }
            Account account = state.account();
            setText(
                    state.phase() == SessionState.Phase.SIGNED_IN && account != null
                            ? account.label()
                            : Messages.word("google.phase", state.phase()));
            setGraphic(new FontIcon(
                    switch (state.phase()) {
                        case SIGNED_OUT -> Feather.USER;
                        case SIGNING_IN -> Feather.LOADER;
                        case SIGNED_IN -> Feather.USER_CHECK;
                        case NEEDS_CONSENT -> Feather.ALERT_CIRCLE;
                        case OFFLINE -> Feather.WIFI_OFF;
                    }));
            setDisable(state.phase() == SessionState.Phase.SIGNING_IN);
            getItems()
                    .setAll(
                            account == null
                                    ? List.of(
                                            Ui.item(text("google.signIn"), signIn::start),
                                            Ui.item(text("google.client"), () -> ClientGuide.show(desk, signIn::start)))
                                    : List.of(
                                            Ui.item(text("sync.start"), () -> SyncSheet.show(desk)),
                                            Ui.item(text("google.switch"), () -> signIn.start(null, true, () -> {})),
                                            Ui.item(text("google.signOut"), signIn::signOut),
                                            Ui.item(text("google.disconnect"), signIn::disconnect)));
            getItems().add(Ui.item(text("google.given"), () -> CredentialsSheet.show(desk)));
            if (state.locked()) {
                getItems().add(0, Ui.item(text("google.unlock"), signIn::unlock));
            }
        });
    }

    private void showGiven(Desk desk, GivenAccess given) {
        setText(text("google.given.using", given.label()));
        setGraphic(new FontIcon(Feather.KEY));
        setDisable(false);
        getItems()
                .setAll(
                        Ui.item(text("sync.start"), () -> SyncSheet.show(desk)),
                        Ui.item(text("google.given"), () -> CredentialsSheet.show(desk)),
                        Ui.item(
                                text("google.given.forget"),
                                () -> desk.google().given().set(null)));
    }
}
