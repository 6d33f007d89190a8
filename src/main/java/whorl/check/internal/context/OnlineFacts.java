package whorl.check.internal.context;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.check.Counted;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Client;
import whorl.model.FactKind;
import whorl.model.Fingerprint;
import whorl.model.FoundClientId;
import whorl.model.GoogleValues;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.SourceVariant;
import whorl.model.internal.online.Answers;
import whorl.model.internal.online.Caller;
import whorl.model.internal.online.GoogleSaid;
import whorl.model.internal.online.Reply;

/** What Google says of one build. Offline, every answer is that nothing was asked. */
public record OnlineFacts(CheckContext context, Answers answers) {
    /** Nothing is asked about an app whose ID is a guess, or that shows no sign-in. */
    public boolean areAsked() {
        KnownSettings settings = context.settings();
        return answers.isOnline()
                && !settings.lack(SourceVariant.Setting.SIGN_IN)
                && !settings.isUnknown(SourceVariant.Setting.APP_ID);
    }

    /** The build as it calls Firebase: once for each SHA-1 that counts, or once on iOS. */
    public List<Caller> callers() {
        return context.build().platform() == Platform.IOS
                ? callerWith(null).stream().toList()
                : context.counted().stream()
                        .flatMap(certificate -> callerWith(certificate.sha1()).stream())
                        .toList();
    }

    private Optional<Caller> callerWith(@Nullable Fingerprint sha1) {
        Build build = context.build();
        return areAsked()
                ? Caller.of(
                        build.google().apiKey(),
                        build.platform(),
                        build.packageName(),
                        sha1,
                        build.google().projectNumber())
                : Optional.empty();
    }

    /** Whether Firebase lists the app with this SHA-1, where that bears on its sign-in. */
    public Reply listing(@Nullable Fingerprint sha1) {
        return areAsked() && signsInWithFirebasesProject() && !context.flows().areTheOnlySignIn()
                ? callerWith(sha1).map(answers::listing).orElse(Reply.NOT_ASKED)
                : Reply.NOT_ASKED;
    }

    /** Whether Firebase has said that it lists the app with this certificate, or that it does not. */
    public boolean settle(Counted certificate) {
        return settle(certificate.sha1());
    }

    private boolean settle(@Nullable Fingerprint sha1) {
        Reply reply = listing(sha1);
        return reply == Reply.YES || reply.isNotListed();
    }

    /** The same for the app as a whole. */
    public boolean settleTheApp() {
        List<Caller> callers = callers();
        return !callers.isEmpty() && callers.stream().allMatch(caller -> settle(caller.sha1()));
    }

    /** An app may use one project for Firebase, and the clients of another. */
    private boolean signsInWithFirebasesProject() {
        GoogleValues google = context.build().google();
        Project project = context.project().orElse(null);
        if (project != null) {
            return project.id().equals(google.projectId())
                    || context.registry()
                            .numberOf(project)
                            .filter(number -> number.equals(google.projectNumber()))
                            .isPresent();
        }
        List<String> numbers = context.webClient().taken().stream()
                .flatMap(found -> Names.numberInClientId(found.id()).stream())
                .toList();
        return numbers.isEmpty() || google.projectNumber() == null || numbers.contains(google.projectNumber());
    }

    /** The recorded Android clients of the app with this SHA-1, and those that a kept answer withdrew, which may be back. */
    public List<String> androidClients(Counted certificate) {
        App app = context.app();
        Registry registry = context.registry();
        return app == null || certificate.sha1() == null
                ? List.of()
                : registry.ownedBy(app, FactKind.CLIENT).stream()
                        .map(Client.class::cast)
                        .filter(client -> certificate.sha1().equals(client.sha1()))
                        .filter(client -> GoogleSaid.isAskedAbout(client, registry))
                        .map(Client::id)
                        .toList();
    }

    public Reply client(String id) {
        return areAsked() && Names.numberInClientId(id).isPresent() ? answers.client(id) : Reply.NOT_ASKED;
    }

    /**
     * Whether Google confirmed the package and each SHA-1 with a live client, or on iOS the bundle ID and its recorded
     * client.
     */
    public boolean confirmRegistration() {
        FoundClientId ios = context.iosClient().client();
        if (ios != null) {
            return context.iosClients().contains(ios.id())
                    && client(ios.id()) == Reply.YES
                    && listing(null) == Reply.YES;
        }
        return !context.counted().isEmpty()
                && context.counted().stream()
                        .allMatch(certificate -> listing(certificate.sha1()) == Reply.YES
                                && androidClients(certificate).stream().anyMatch(id -> client(id) == Reply.YES));
    }

    public boolean confirmWebClient() {
        List<FoundClientId> taken = context.webClient().taken();
        return context.webClient().holds()
                && !taken.isEmpty()
                && taken.stream().allMatch(found -> client(found.id()) == Reply.YES);
    }
}
