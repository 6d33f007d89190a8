package whorl.ui.check;

import static java.util.Objects.requireNonNullElse;
import static whorl.ui.kit.Messages.text;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.importer.DocumentReader;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Bytes;
import whorl.model.Certificate;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.IosBuild;
import whorl.model.ReleaseSummary;
import whorl.model.Signing;
import whorl.model.Spellings;
import whorl.model.Texts;
import whorl.ui.intake.ImportSheet;
import whorl.ui.kit.AppIcon;
import whorl.ui.kit.Copy;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Pictures;
import whorl.ui.kit.Tone;
import whorl.ui.kit.Ui;
import whorl.ui.state.Desk;

/** What the build says of itself, and who signed it. */
final class BuildCard extends VBox {
    BuildCard(Build build, BuildCheck check, Desk desk) {
        super(8);
        getStyleClass().add("panel");
        HBox head = Ui.row(10);
        getChildren().addAll(head, Copy.row(Messages.word("build.id", build.platform()), build.packageName()));
        String title = requireNonNullElse(build.label(), build.packageName()) + " " + build.version();
        if (!(build instanceof AndroidBuild android)) {
            IosBuild ios = (IosBuild) build;
            String schemes = ios.urlSchemes().isEmpty() ? text("none") : Texts.list(ios.urlSchemes());
            head.getChildren().add(Ui.twoLines(title, text("build.ios", schemes)));
            IosBuild.Entitlements entitlements = ios.entitlements();
            if (entitlements != null && !entitlements.associatedDomains().isEmpty()) {
                getChildren().add(Copy.row(text("build.domains"), String.join("\n", entitlements.associatedDomains())));
            }
            return;
        }
        Bytes icon = android.icon();
        if (icon != null) {
            desk.tasks()
                    .compute(
                            () -> Pictures.thumbnail(icon, 72),
                            image -> image.ifPresent(found -> head.getChildren().add(0, AppIcon.view(found, 36))));
        }
        Signing signing = android.signing();
        String schemes = signing.schemes().isEmpty() ? text("none") : String.join(", ", signing.schemes());
        String about = text("build.android", android.sdk().min(), android.sdk().target(), schemes);
        head.getChildren().add(Ui.twoLines(title, about));
        if (signing.verified()) {
            Runnable record =
                    () -> new ImportSheet(desk, List.of(DocumentReader.ofBuild(build, desk.now()))).show(() -> {});
            Node button = Ui.button(text("build.recordKeys"), Feather.KEY, record, "small");
            head.getChildren().add(Ui.named("record-keys", button));
        }
        ReleaseSummary summary = check.summary();
        List<ReleaseSummary.CertificateUse> counted = summary == null ? List.of() : summary.certificates();
        boolean signedAgain = check.channel() == Channel.PLAY || check.channel() == Channel.INTERNAL_SHARING;
        List<ReleaseSummary.CertificateUse> others = new ArrayList<>(counted);
        for (Signing.Signer signer : signing.signers()) {
            Certificate certificate = signer.certificate();
            boolean counts = others.removeIf(
                    each -> each.is(new ReleaseSummary.CertificateUse(certificate.sha1(), certificate.sha256(), "")));
            // Phones never see an upload key, so no other provider needs its hashes.
            addKey(
                    certificate.subject() + " · " + signer.use(),
                    signedAgain && !counts
                            ? List.of(
                                    new Finding.Value(
                                            "SHA-1", certificate.sha1().toString()),
                                    new Finding.Value(
                                            "SHA-256", certificate.sha256().toString()))
                            : Spellings.of(
                                    certificate.sha1(),
                                    certificate.sha256(),
                                    certificate.encoded(),
                                    build.packageName()));
        }
        if (signedAgain) {
            others.forEach(key -> addKey(
                    Messages.sentenceCase(key.use()),
                    Spellings.of(key.sha1(), key.sha256(), null, build.packageName())));
            if (counted.isEmpty()) {
                getChildren().add(Ui.note(Tone.INFO, text("build.playKeyUnknown")));
            }
        }
    }

    private void addKey(String name, List<Finding.Value> hashes) {
        getChildren().add(Ui.styled(Ui.column(4, Ui.paragraph(name, "strong"), Copy.rows(hashes)), "well"));
    }
}
