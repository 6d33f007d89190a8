package whorl.artifact.signing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import whorl.artifact.zip.ZipArchive;
import whorl.model.Progress;
import whorl.model.Signing;
import whorl.model.Texts;

/** Verifies an app bundle's JAR signature. No device sees it, so no rule about Android versions applies. */
public final class BundleVerifier {
    private static final String FIX =
            "Build the bundle again with a signingConfig in Gradle, or sign it with `jarsigner"
                    + " -keystore KEYSTORE FILE ALIAS`. Use the upload key, and make signing the last step.";

    private BundleVerifier() {}

    public static Signing verify(ZipArchive zip, Progress progress) {
        JarVerifier jar = JarVerifier.ofBundle(zip);
        List<String> causes = new ArrayList<>();
        zip.duplicateNames().stream()
                .limit(1)
                .forEach(name -> causes.add("The bundle holds " + Texts.quote(name) + " more than once."));
        if (jar.isPresent()) {
            HashProgress meter = new HashProgress(progress, jar.size());
            try {
                // A promise of a newer scheme means nothing in a bundle, so none counts as stripped.
                jar.verify(EnumSet.allOf(Scheme.class), meter);
                meter.finish();
            } catch (SignatureProblemException refusal) {
                causes.add(refusal.problem().cause());
            }
        } else {
            causes.add("The bundle is not signed, or a tool that rewrote it dropped its signature.");
        }
        return new Signing(
                jar.isPresent() ? List.of(Scheme.V1.toString()) : List.of(),
                jar.certificates().stream()
                        .map(signer -> new Signing.Signer(signer.summary(), true, "signs the bundle"))
                        .toList(),
                causes.stream().map(cause -> new Signing.Problem(cause, FIX)).toList(),
                List.of());
    }
}
