package whorl.check.internal.keys;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Role;
import whorl.model.Rule;
import whorl.model.Source;
import whorl.model.ValueKind;

/** Catches the upload key recorded as Play's, which would pass a bundle that fails once Play has signed it. */
public final class PlayKeyIsSigner implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        // An APK that was downloaded from Play is rightly signed with Play's key.
        if (context.signsAnewWith() != Role.PLAY || !context.build().kind().equals("aab")) {
            return List.of();
        }
        return context.registry().keysOf(context.packageName()).stream()
                .filter(key -> key.role() == Role.PLAY
                        && !isFromPlay(context.registry().sourceOf(key)))
                .flatMap(key ->
                        context.ownCertificates().stream().filter(signer -> key.is(signer.sha1(), signer.sha256())))
                .distinct()
                .map(signer -> new Finding(
                                Rule.PLAY_KEY_IS_SIGNER,
                                context.packageName() + " " + signer.sha1(),
                                "The key recorded as Play's is the one that signed this bundle (" + signer.subject()
                                        + "). That is right if you gave Play your own key, but"
                                        + " usually it is the upload key.",
                                "If Play signs with another key, sign-in fails with"
                                        + " DEVELOPER_ERROR (code 10) for everyone who installs from Play.",
                                "In Play Console (App integrity > Play app signing), compare this"
                                        + " SHA-1 with that of the app signing key, not the upload key."
                                        + " If they differ, record the app signing key in its place."
                                        + " If they are the same, accept this finding.")
                        .with(ValueKind.SHA1, signer.sha1())
                        .withPage(GooglePages.playSigning())
                        .withUnproven(true))
                .toList();
    }

    private static boolean isFromPlay(Source source) {
        return source.kind().equals("sync") || source.name().startsWith("deployment_cert");
    }
}
