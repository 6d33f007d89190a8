package whorl.workspace.internal.setup;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.ClientIdUse;
import whorl.model.ClientType;
import whorl.model.Finding.Value;
import whorl.model.Fingerprint;
import whorl.model.GooglePages;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Rule;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.ConfigFile;
import whorl.model.Texts;
import whorl.model.internal.BrowserOnly;
import whorl.workspace.ChosenBuild;
import whorl.workspace.RunFacts;

/** What a project needs at Google, in the order in which it can be created. */
final class Checklist {
    private static final String CONSOLE = "https://console.cloud.google.com/";

    private record Checked(Build build, BuildCheck check) {
        SourceVariant variant() {
            return requireNonNull(build.variant());
        }

        boolean usesFirebase() {
            return variant().config().state() != ConfigFile.State.NONE;
        }
    }

    /** With no SHA-1, the key of that role is still to be found. */
    private record Pair(
            Platform platform,
            String app,
            @Nullable Fingerprint sha1,
            @Nullable Role role) {}

    private final List<Checked> variants;
    private final Registry registry;
    private final Registry stored;
    private final Path folder;
    private final @Nullable String project;
    private final boolean firebase;

    Checklist(Path folder, List<ChosenBuild> builds, List<BuildCheck> checks, RunFacts facts) {
        this.folder = folder;
        registry = facts.registry();
        stored = new RunFacts(facts.workspace(), List.of(), List.of(), facts.clock()).registry();
        variants = IntStream.range(0, builds.size())
                .mapToObj(i -> new Checked(builds.get(i).build(), checks.get(i)))
                .filter(each -> each.build().variant() != null)
                .toList();
        firebase = variants.stream().anyMatch(Checked::usesFirebase);
        // The registry may hold other apps' projects, so only one that the check or the folder names counts.
        project = Stream.concat(
                        checks.stream().flatMap(check -> Stream.ofNullable(check.project())),
                        new RunFacts(null, facts.documents(), List.of(), facts.clock())
                                .registry().projects().stream().map(Project::id))
                .findFirst()
                .orElse(null);
    }

    List<SetupStep> steps() {
        Map<Pair, List<Checked>> clients = new LinkedHashMap<>();
        Map<Boolean, List<Checked>> byBrowser =
                variants.stream().collect(Collectors.partitioningBy(each -> BrowserOnly.holdsFor(each.check())));
        List<Checked> inBrowser = requireNonNull(byBrowser.get(true));
        requireNonNull(byBrowser.get(false))
                .forEach(each -> pairsOf(each)
                        .forEach(pair -> clients.computeIfAbsent(pair, first -> new ArrayList<>())
                                .add(each)));
        List<SetupStep> steps = new ArrayList<>(List.of(project(), consentScreen()));
        if (!clients.isEmpty()) {
            steps.add(webClient());
        }
        if (!inBrowser.isEmpty()) {
            steps.add(browserClient(inBrowser));
        }
        clients.forEach((pair, users) -> steps.add(client(pair, users)));
        return steps;
    }

    private SetupStep project() {
        return new SetupStep(
                project == null
                        ? "A " + (firebase ? "Firebase" : "Google Cloud") + " project"
                        : "The project " + project,
                project != null,
                firebase ? GooglePages.firebase() : CONSOLE + "projectcreate",
                List.of(),
                "Create one, or open the one that you have. Whorl learns of it from the first download below.");
    }

    private SetupStep consentScreen() {
        // Google makes no client before it has a consent screen.
        boolean done = project != null
                && (registry.branding(project).isPresent()
                        || !registry.clientsOf(project).isEmpty());
        return new SetupStep(
                "The consent screen",
                done,
                project == null ? CONSOLE + "auth/branding" : GooglePages.branding(project),
                variants.stream()
                        .flatMap(each -> Stream.ofNullable(each.build().label()))
                        .limit(1)
                        .map(label -> new Value("App name", label))
                        .toList(),
                "Give the app's name and a support address. There is nothing to download.");
    }

    private SetupStep webClient() {
        boolean done = project != null
                && variants.stream()
                        .allMatch(each -> registry.webClientsOf(projectOf(each, project)).stream()
                                .anyMatch(client -> client.gone() == null));
        if (firebase) {
            return new SetupStep(
                    "A web client",
                    done,
                    project == null ? GooglePages.firebase() : GooglePages.firebaseSignIn(project),
                    List.of(),
                    "Under Authentication, Sign-in method, enable Google, which creates it. A config file that you download after that lists it.");
        }
        return new SetupStep(
                "A web client",
                done,
                clientsPage(project),
                List.of(new Value("Type", "Web application")),
                "Give its ID to the app's sign-in call. Download its client_secret_*.json into " + shown(folder)
                        + ", and keep that out of git, since it holds a secret.");
    }

    private SetupStep browserClient(List<Checked> users) {
        return new SetupStep(
                "The client of the browser flow for "
                        + Texts.list(users.stream()
                                .map(each -> each.variant().name())
                                .distinct()
                                .toList()),
                users.stream().allMatch(this::hasBrowserClient),
                clientsPage(project),
                users.stream()
                        .map(each -> each.build().packageName())
                        .filter(app -> !app.equals(SourceVariant.UNKNOWN_ID))
                        .distinct()
                        .map(app -> new Value("Package name", app))
                        .toList(),
                "Create the type of client that the sign-in library asks for. Google sees no key in a browser, so one client serves every key."
                        + " Give its ID to the app's sign-in call. Download its client_secret_*.json into "
                        + shown(folder)
                        + ", and keep that out of git. For an Android client, whorl check then gives the command that records its package.");
    }

    private boolean hasBrowserClient(Checked variant) {
        List<ClientIdUse> uses = variant.check().clientIds().stream()
                .filter(use -> use.use() == ClientIdUse.Use.BROWSER_FLOW)
                .toList();
        return !uses.isEmpty()
                && variant.check().findings().stream()
                        .noneMatch(finding -> finding.rule() == Rule.PACKAGE_NOT_REGISTERED)
                && uses.stream()
                        .allMatch(use -> registry.client(use.id())
                                .filter(client -> client.gone() == null)
                                .isPresent());
    }

    private static String projectOf(Checked variant, String otherwise) {
        return Objects.requireNonNullElse(variant.check().project(), otherwise);
    }

    private static List<Pair> pairsOf(Checked each) {
        String app = each.build().packageName();
        if (each.build().platform() == Platform.IOS) {
            return List.of(new Pair(Platform.IOS, app, null, null));
        }
        List<Pair> known = Stream.ofNullable(each.check().summary())
                .flatMap(summary -> summary.certificates().stream())
                .flatMap(certificate -> Stream.ofNullable(certificate.sha1()))
                .map(sha1 -> new Pair(Platform.ANDROID, app, sha1, null))
                .toList();
        Role role =
                switch (each.check().channel()) {
                    case PLAY -> Role.PLAY;
                    case INTERNAL_SHARING -> Role.INTERNAL_SHARING;
                    case DIRECT, DEBUG ->
                        each.variant().development() || each.variant().debugKey() ? Role.DEBUG : Role.RELEASE;
                };
        return known.isEmpty() ? List.of(new Pair(Platform.ANDROID, app, null, role)) : known;
    }

    private SetupStep client(Pair pair, List<Checked> users) {
        Checked first = users.get(0);
        boolean android = pair.platform() == Platform.ANDROID;
        String own = first.check().project() == null ? project : first.check().project();
        List<Value> values = new ArrayList<>();
        List<String> then = new ArrayList<>();
        if (pair.app().equals(SourceVariant.UNKNOWN_ID)) {
            then.add("The project's files do not show the app's ID: set package in whorl.toml.");
        } else {
            values.add(new Value(android ? "Package name" : "Bundle ID", pair.app()));
        }
        if (pair.sha1() != null) {
            values.add(new Value("SHA-1", pair.sha1().toString()));
        }
        if (pair.role() != null) {
            then.add(whereIsTheKey(pair.role()));
        }
        String page = clientsPage(own);
        if (first.usesFirebase()) {
            page = own == null ? GooglePages.firebase() : GooglePages.firebaseSettings(own);
            then.add("In the project's settings add the app" + (android ? " and this SHA-1" : "")
                    + ", then download its config file to "
                    + Texts.list(users.stream()
                            .filter(Checked::usesFirebase)
                            .map(each -> each.variant().config().file())
                            .distinct()
                            .toList())
                    + ".");
        } else if (android) {
            then.add(
                    "Google's download leaves out the package and SHA-1, so record the client with this command, with its ID filled in.");
            if (own == null || stored.project(own).isEmpty()) {
                values.add(new Value("First, once", "whorl project add " + Objects.toString(own, "PROJECT_ID")));
            }
            values.add(new Value(
                    "Command",
                    "whorl client add CLIENT_ID --project " + Objects.toString(own, "PROJECT_ID")
                            + " --type android --app " + Texts.shellWord(pair.app()) + " --sha1 "
                            + Objects.toString(pair.sha1(), "SHA1")));
        } else {
            then.add("Download its client_*.plist into " + shown(folder) + ".");
        }
        return new SetupStep(
                (android ? "An Android" : "An iOS") + " client for "
                        + Texts.list(users.stream()
                                .map(each -> each.variant().name())
                                .distinct()
                                .toList()),
                project != null
                        && users.stream().allMatch(each -> exists(pair, projectOf(each, requireNonNull(project)))),
                page,
                values,
                String.join(" ", then));
    }

    private boolean exists(Pair pair, String inProject) {
        if (pair.platform() == Platform.IOS) {
            return registry.clientsOf(inProject).stream()
                    .anyMatch(client -> client.type() == ClientType.IOS
                            && client.gone() == null
                            && pair.app().equals(client.app()));
        }
        return pair.sha1() != null
                && registry.registrationsOf(pair.app(), pair.sha1()).stream()
                        .anyMatch(known -> known.pair().project().equals(inProject));
    }

    private String whereIsTheKey(Role role) {
        return switch (role) {
            case PLAY ->
                "It needs the SHA-1 of Play's app signing key: download deployment_cert.der from "
                        + GooglePages.playSigning() + " into " + shown(folder) + ".";
            case INTERNAL_SHARING -> "It needs the SHA-1 that Play Console shows under Internal app sharing.";
            case DEBUG -> "It needs the SHA-1 of your debug key, which the first debug build creates.";
            case RELEASE, UPLOAD -> "It needs the SHA-1 of the key that signs it: set key in whorl.toml.";
        };
    }

    private static String clientsPage(@Nullable String project) {
        return project == null ? GooglePages.clients() : GooglePages.clients(project);
    }

    private static String shown(Path folder) {
        return folder.toAbsolutePath().normalize().toString();
    }
}
