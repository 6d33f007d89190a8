package whorl.ui.check;

import static java.util.Objects.requireNonNull;
import static whorl.ui.kit.Messages.text;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.ClientType;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Platform;
import whorl.model.Role;
import whorl.model.internal.NextStep;
import whorl.ui.google.RegisterButton;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FactForm;
import whorl.ui.state.Desk;
import whorl.ui.state.Navigator;

/** The buttons that take the next step for a finding or a gap of one check. */
record FindingActions(BuildCheck check, CheckModel model, Desk desk, Navigator navigator) {
    List<Node> of(Finding finding) {
        NextStep step = NextStep.of(finding);
        if (step instanceof NextStep.Register hashes) {
            return register(hashes);
        }
        if (step instanceof NextStep.RecordClient client) {
            return List.of(recordClient(client), importConfig());
        }
        if (step instanceof NextStep.Supply wanted) {
            return switch (wanted) {
                case CONFIG_FILE -> List.of(importConfig("accent"));
                case PLAY_KEY -> playKey();
                case SIGNING_KEY -> List.of(chooseKey());
            };
        }
        return check.variant() == null || finding.location() == null
                ? List.of()
                : List.of(
                        Ui.button(text("project.fixed"), Feather.REFRESH_CW, model::checkAgain, "accent", "fixed-it"));
    }

    private Node chooseKey() {
        Role role = check.channel() == Channel.DEBUG ? Role.DEBUG : Role.RELEASE;
        return Ui.button(
                text("project.chooseKey"),
                Feather.KEY,
                () -> navigator.chooseKeys(check.packageName(), role),
                "accent");
    }

    Node of(Gap gap) {
        return gap.command() != null
                ? importConfig("accent")
                : Ui.button(text("check.another"), Feather.SHIELD, navigator::chooseFiles);
    }

    private List<Node> register(NextStep.Register hashes) {
        App app = App.of(requireNonNull(check.project()), Platform.ANDROID, check.packageName());
        Node register = RegisterButton.of(
                desk,
                app,
                Stream.concat(Stream.ofNullable(hashes.sha1()), Stream.ofNullable(hashes.sha256()))
                        .toList());
        if (hashes.sha1() == null) {
            return List.of(register);
        }
        Fields pair = ofApp().set("sha1", hashes.sha1());
        return List.of(register, importConfig(), record("check.recordIt", FactKind.REGISTRATION, pair, "record-it"));
    }

    private Node recordClient(NextStep.RecordClient client) {
        Fields fields = new Fields()
                .set("id", client.id())
                .set("project", client.project() == null ? check.project() : client.project())
                .set("type", client.type());
        if (client.type() == ClientType.WEB) {
            return record("check.recordWebClient", FactKind.CLIENT, fields, "accent");
        }
        fields.set("app", check.packageName()).set("sha1", client.sha1());
        return record("check.recordAndroidClient", FactKind.CLIENT, fields, "accent", "record-client");
    }

    private List<Node> playKey() {
        Role role = check.channel() == Channel.PLAY ? Role.PLAY : Role.INTERNAL_SHARING;
        return List.of(
                Ui.button(
                        text("check.addPlayKey"),
                        Feather.FILE_PLUS,
                        () -> navigator.chooseKeys(check.packageName(), role),
                        "accent"),
                Ui.named(
                        "from-phone",
                        Ui.button(
                                text("phone.open"),
                                Feather.SMARTPHONE,
                                () -> navigator.choosePhone(check.packageName()))),
                Ui.button(
                        text("check.pastePlayKey"),
                        Feather.KEY,
                        () -> FactForm.add(desk, FactKind.KEY, ofApp().set("role", role), saved -> {})));
    }

    private Fields ofApp() {
        return new Fields().set("project", check.project()).set("app", check.packageName());
    }

    private Node record(String key, FactKind kind, Fields start, String... classes) {
        return Ui.button(text(key), Feather.CHECK, () -> FactForm.add(desk, kind, start, saved -> {}), classes);
    }

    private Node importConfig(String... classes) {
        return Ui.button(text("check.importConfig"), Feather.FILE_PLUS, navigator::chooseFiles, classes);
    }
}
