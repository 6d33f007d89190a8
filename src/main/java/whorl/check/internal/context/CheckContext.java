package whorl.check.internal.context;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.check.Counted;
import whorl.check.Release;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Certificate;
import whorl.model.Channel;
import whorl.model.Client;
import whorl.model.FactKind;
import whorl.model.Fingerprint;
import whorl.model.GoogleValues;
import whorl.model.IosBuild;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Signing;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.model.internal.online.Answers;

/** One build on one channel, as the rules see it. What several of them need is worked out once. */
public final class CheckContext {
    private final Build build;
    private final Registry registry;
    private final @Nullable App app;
    private final Release release;
    private final Plugins plugins;
    private final Answers answers;
    private @Nullable ClientIds ids;
    private @Nullable WebClientVerdict webClient;
    private @Nullable IosClientChoice iosClient;

    public CheckContext(Release release) {
        this(release, Answers.OFFLINE);
    }

    public CheckContext(Release release, Answers answers) {
        this.answers = answers;
        this.release = release;
        build = release.build();
        registry = release.registry();
        app = release.app();
        plugins = new Plugins(build);
    }

    public Build build() {
        return build;
    }

    public Channel channel() {
        return release.channel();
    }

    public Registry registry() {
        return registry;
    }

    public Instant now() {
        return release.now();
    }

    /** Absent if the package is not registered. */
    public @Nullable App app() {
        return app;
    }

    /** The certificates that people's devices will see. */
    public List<Counted> counted() {
        return release.counted();
    }

    public KnownSettings settings() {
        return new KnownSettings(this);
    }

    public Plugins plugins() {
        return plugins;
    }

    public OnlineFacts online() {
        return new OnlineFacts(this, answers);
    }

    public BrowserFlows flows() {
        return new BrowserFlows(this);
    }

    public ClientIds ids() {
        if (ids == null) {
            ids = new ClientIds(this);
        }
        return ids;
    }

    public WebClientVerdict webClient() {
        if (webClient == null) {
            webClient = new WebClientVerdict(this);
        }
        return webClient;
    }

    public IosClientChoice iosClient() {
        if (iosClient == null) {
            iosClient = build instanceof IosBuild ios ? IosClientChoice.of(this, ios) : IosClientChoice.NONE;
        }
        return iosClient;
    }

    /** The role of the key with which Google replaces the build's own signature, if it does. */
    public @Nullable Role signsAnewWith() {
        return Certificates.signsAnewWith(build, channel());
    }

    /** What says that the app's project knows this certificate. */
    public List<Registry.Registered> evidence(Counted certificate) {
        return app == null ? List.of() : Certificates.evidence(app, certificate, registry);
    }

    /** The certificates that the file itself is validly signed with. */
    public List<Certificate> ownCertificates() {
        return Certificates.signers(build).stream()
                .map(Signing.Signer::certificate)
                .toList();
    }

    /** The roles recorded for a certificate with this package. */
    public Set<Role> rolesOf(@Nullable Fingerprint sha1, @Nullable Fingerprint sha256) {
        return registry.rolesOf(build.packageName(), sha1, sha256);
    }

    /** The IDs of the iOS clients recorded for this bundle ID. */
    public List<String> iosClients() {
        return app == null
                ? List.of()
                : registry.ownedBy(app, FactKind.CLIENT).stream()
                        .map(Client.class::cast)
                        .filter(client -> client.gone() == null)
                        .map(Client::id)
                        .toList();
    }

    /** A sentence, with a space in front, where other projects have an iOS client of this bundle ID too. */
    public String otherIosProjects() {
        List<String> others = registry.appsNamed(Platform.IOS, packageName()).stream()
                .filter(other -> !other.equals(app)
                        && !registry.ownedBy(other, FactKind.CLIENT).isEmpty())
                .map(App::project)
                .toList();
        return app == null || others.isEmpty()
                ? ""
                : " Whorl took " + app.project() + " for the app's project; this bundle ID has a client in "
                        + Texts.list(others) + ".";
    }

    /** Whether advice should lead to Firebase's console, and not only to Google Cloud's. */
    public boolean usesFirebase() {
        GoogleValues google = build.google();
        return google.appId() != null
                || google.projectId() != null
                || (app != null && registry.listsWebClients(app.project()));
    }

    /** The command that checks this build again with some files from Google. */
    public String commandWith(String... files) {
        return "whorl check " + Texts.shellWord(build.file()) + " --with " + String.join(" --with ", files);
    }

    public String packageName() {
        return build.packageName();
    }

    public Optional<Project> project() {
        return app == null ? Optional.empty() : registry.project(app.project());
    }

    /** The bundle ID that a variant's iOS client is recorded for, if it is not the variant's own. */
    public Optional<String> otherBundleOfIosClient() {
        return Optional.ofNullable(iosClient().client())
                .filter(found -> settings().areFromSource() && !settings().isUnknown(SourceVariant.Setting.APP_ID))
                .flatMap(found -> registry.client(found.id()))
                .map(Client::app)
                .filter(bundle -> !bundle.equalsIgnoreCase(packageName()));
    }
}
