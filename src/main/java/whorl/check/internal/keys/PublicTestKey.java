package whorl.check.internal.keys;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Certificate;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.KnownKeys;
import whorl.model.Platform;
import whorl.model.Registration;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.ValueKind;

public final class PublicTestKey implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        List<Finding> signing = context.ownCertificates().stream()
                .flatMap(certificate ->
                        KnownKeys.publicKey(certificate.sha1())
                                .map(name -> finding(context, certificate, name))
                                .stream())
                .toList();
        return !signing.isEmpty() || context.build().platform() == Platform.IOS
                ? signing
                : context.registry().registrationsOf(context.packageName()).stream()
                        .map(Registry.Registered::pair)
                        .distinct()
                        .flatMap(pair -> KnownKeys.publicKey(pair.sha1()).map(name -> registered(pair, name)).stream())
                        .toList();
    }

    private static Finding registered(Registration pair, String name) {
        return new Finding(
                        Rule.PUBLIC_TEST_KEY,
                        pair.app() + " " + pair.sha1(),
                        "Project " + pair.project() + " registers " + pair.app() + " with " + name
                                + ", which anyone can download.",
                        "Anyone can sign an app that Google takes for yours, and use your sign-in with it.",
                        "Sign debug builds with a key of your own, or give them a package name of their own."
                                + " Then delete this SHA-1 at Google.")
                .with(ValueKind.SHA1, pair.sha1())
                .withPage(GooglePages.clients(pair.project()))
                .asWarning();
    }

    private static Finding finding(CheckContext context, Certificate certificate, String name) {
        Finding finding = new Finding(
                        Rule.PUBLIC_TEST_KEY,
                        context.packageName() + " " + certificate.sha1(),
                        "The build is signed with " + name + ", which anyone can download.",
                        "Anyone can sign an app that Google and Android take for yours, and use your sign-in with it.",
                        "Make a key of your own with keytool, sign with it, register its SHA-1,"
                                + " and delete the public key's SHA-1 at Google.")
                .with(
                        ValueKind.COMMAND,
                        "keytool -genkeypair -keystore release.jks -alias release -keyalg RSA"
                                + " -keysize 4096 -validity 10000");
        return context.channel() == Channel.DEBUG ? finding.asWarning() : finding;
    }
}
