package whorl.check.internal.keys;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.check.Counted;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.App;
import whorl.model.Entry;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Registration;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.ValueKind;

/** A SHA-1 in Firebase's list only makes Firebase try to create the client that sign-in needs. */
public final class OauthClientMissing implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        App app = context.app();
        return app == null
                ? List.of()
                : context.counted().stream()
                        .filter(certificate -> !context.online().settle(certificate))
                        .flatMap(certificate -> of(context, app, certificate).stream())
                        .toList();
    }

    private static Optional<Finding> of(CheckContext context, App app, Counted certificate) {
        List<Entry> evidence = context.evidence(certificate).stream()
                .map(Registry.Registered::evidence)
                .toList();
        if (evidence.isEmpty()
                || !evidence.stream()
                        .allMatch(entry -> entry.fact() instanceof Registration
                                && entry.source().kind().equals("sync"))) {
            return Optional.empty();
        }
        Registry registry = context.registry();
        boolean configRead = Stream.concat(registry.clientsOf(app.project()).stream(), registry.apiKeysOf(app).stream())
                .anyMatch(fact -> !registry.sourceOf(fact)
                        .date()
                        .isBefore(evidence.get(0).source().date()));
        return Optional.of(new Finding(
                        Rule.OAUTH_CLIENT_MISSING,
                        app.id() + " " + certificate.sha1(),
                        "Firebase lists the SHA-1 " + certificate.sha1() + " for " + app.id()
                                + (configRead
                                        ? ", but its config file has no Android client for it."
                                        : ", but no config file was read that would show its Android client."),
                        DEVELOPER_ERROR,
                        "See that Google is enabled as a sign-in provider, and sync again in a few"
                                + " minutes. If no client appears, create an Android client with this"
                                + " package name and SHA-1 in Google Cloud, and record it.")
                .with(ValueKind.SHA1, certificate.sha1())
                .with(ValueKind.PACKAGE_NAME, app.id())
                .withPage(GooglePages.clients(app.project()))
                .withUnproven(!configRead));
    }
}
