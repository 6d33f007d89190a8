package whorl.check.internal.keys;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Certificate;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Key;
import whorl.model.Role;
import whorl.model.Rule;

public final class UploadKeyMismatch implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        List<Key> uploads = context.registry().keysOf(context.packageName()).stream()
                .filter(key -> key.role() == Role.UPLOAD)
                .toList();
        List<Certificate> signers = context.ownCertificates();
        if (context.channel() != Channel.PLAY
                || uploads.isEmpty()
                || signers.isEmpty()
                || signers.stream()
                        .anyMatch(signer -> !Collections.disjoint(
                                context.rolesOf(signer.sha1(), signer.sha256()), Set.of(Role.UPLOAD, Role.PLAY)))) {
            return List.of();
        }
        Certificate signer = signers.get(0);
        return List.of(new Finding(
                        Rule.UPLOAD_KEY_MISMATCH,
                        context.packageName() + " " + signer.sha1(),
                        "The build is signed by " + signer.subject() + " (" + signer.sha1()
                                + "), which is not the app's upload key.",
                        "Play refuses the upload as signed with the wrong key.",
                        "Sign with the upload keystore."
                                + " If Play has reset the upload key, record the new one with the role" + " upload.")
                .withValue("Upload key", uploads.get(0).fingerprint())
                .withWrong(signer.sha1())
                .withPage(GooglePages.playSigning()));
    }
}
