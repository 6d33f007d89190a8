package whorl.google.sync;

import com.google.common.collect.Streams;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.google.Access;
import whorl.google.Backoff;
import whorl.google.GoogleSettings;
import whorl.google.Permission;
import whorl.google.api.ApiClient;
import whorl.google.api.ApiKeysApi;
import whorl.google.api.FirebaseApi;
import whorl.google.api.FirebaseApi.Listed;
import whorl.google.api.PlayApi;
import whorl.model.ApiKey;
import whorl.model.App;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.GooglePages;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Texts;

/** Reads what Google holds. It changes nothing, here or there. */
public final class Sync {
    /** How many requests run at once, unless told otherwise. */
    public static final int THREADS = 10;
    /**
     * What to read.
     *
     * @param projects empty for all that the account sees
     */
    public record Options(List<String> projects, boolean apiKeys, boolean play) {}

    private final Access access;
    private final Clock clock;
    private final int threads;
    private final FirebaseApi firebase;
    private final ApiKeysApi apiKeys;
    private final PlayApi play;

    public Sync(GoogleSettings settings, Access access, Clock clock) {
        this(settings, access, clock, Backoff.USUAL, THREADS);
    }

    public Sync(GoogleSettings settings, Access access, Clock clock, Backoff backoff, int threads) {
        this.access = access;
        this.clock = clock;
        this.threads = threads;
        ApiClient client = new ApiClient(access, backoff, clock);
        firebase = new FirebaseApi(settings, client);
        apiKeys = new ApiKeysApi(settings, client);
        play = new PlayApi(settings, client);
    }
    /** What Google refuses becomes a problem of the result. Having no sign-in or no network is thrown. */
    public Remote fetch(Registry registry, Options options, Progress progress) {
        List<String> named =
                options.projects().stream().map(Names::projectId).distinct().toList();
        access.token(Permission.READ_FIREBASE);
        if (options.apiKeys()) {
            access.token(Permission.READ_API_KEYS);
        }
        if (options.play()) {
            access.token(Permission.READ_PLAY);
        }
        SyncResults results = new SyncResults(clock.instant());
        RequestBatches batches = new RequestBatches(threads, progress);
        if (named.isEmpty()) {
            listProjects(results);
        }
        batches.run(
                named,
                id -> results.read(
                        Part.project(id),
                        "project " + id,
                        GooglePages.firebaseSettings(id),
                        () -> results.add(firebase.project(id))));
        List<Project> projects = results.found(Project.class);
        Queue<Listed> apps = new ConcurrentLinkedQueue<>();
        batches.run(projects, project -> listApps(project.id(), results, apps));
        batches.run(List.copyOf(apps), new AppReader(firebase, results)::read);
        if (options.apiKeys()) {
            batches.run(projects, project -> readApiKeys(project, registry, results));
        }
        if (options.play()) {
            Map<String, Set<String>> projectsByPackage = Stream.concat(
                            results.found(App.class).stream(),
                            projects.stream().flatMap(project -> registry.appsOf(project.id()).stream()))
                    .filter(app -> app.platform() == Platform.ANDROID)
                    .collect(Collectors.groupingBy(
                            App::id, TreeMap::new, Collectors.mapping(App::project, Collectors.toSet())));
            PlayReader reader = new PlayReader(play, registry, results);
            batches.run(List.copyOf(projectsByPackage.entrySet()), app -> reader.read(app.getKey(), app.getValue()));
        }
        return results.remote();
    }

    private void listProjects(SyncResults results) {
        results.read(Part.PROJECTS, "the list of projects", GooglePages.firebase(), () -> {
            List<Fields> projects = firebase.projects();
            if (projects.isEmpty()) {
                results.note("This account sees no Firebase project.");
            }
            for (Fields fields : projects) {
                results.read(
                        Part.PROJECTS,
                        "project " + Texts.quote(fields.text("id")),
                        GooglePages.firebase(),
                        () -> results.add(FactKind.PROJECT.parse(fields)));
            }
        });
    }

    private void listApps(String project, SyncResults results, Queue<Listed> apps) {
        String page = GooglePages.firebaseSettings(project);
        for (Platform platform : List.of(Platform.ANDROID, Platform.IOS)) {
            Part part = Part.apps(project, platform);
            results.read(part, "the apps of project " + project, page, () -> {
                for (Listed listed : firebase.apps(project, platform)) {
                    results.read(part, "app " + Texts.quote(listed.id()) + " in " + project, page, () -> {
                        results.add(listed.app());
                        apps.add(listed);
                    });
                }
            });
        }
    }

    private void readApiKeys(Project project, Registry registry, SyncResults results) {
        Set<String> wanted = Streams.concat(
                        results.found(ApiKey.class).stream(),
                        results.iosKeys().stream(),
                        registry.ownedBy(project, FactKind.API_KEY).stream().map(ApiKey.class::cast))
                .filter(key -> key.project().equals(project.id()))
                .map(ApiKey::id)
                .collect(Collectors.toSet());
        if (!wanted.isEmpty()) {
            results.read(
                    Part.apiKeys(project.id()),
                    "the API keys of project " + project.id(),
                    GooglePages.credentials(project.id()),
                    () -> apiKeys.facts(project, wanted).forEach(results::add));
        }
    }
}
