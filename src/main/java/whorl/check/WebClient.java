package whorl.check;

import java.util.List;
import java.util.Optional;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.GoogleValues;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;

/** The four rules about the build's web client ID. They exclude each other, so one class decides among them. */
final class WebClient implements BuildRule {
    @Override
    public List<Finding> check(Release release) {
        GoogleValues google = release.build().google();
        String id = google.webClientId();
        Optional<Finding> finding = id == null
                ? missing(release, google)
                : wrongType(release, id)
                        .or(() -> release.project()
                                .flatMap(project ->
                                        wrongProject(release, project, id).or(() -> unknown(release, project, id))));
        return finding.map(found -> withRightClients(found, release)).stream().toList();
    }

    private static Optional<Finding> missing(Release release, GoogleValues google) {
        // On iOS a server client ID is optional.
        if (google.isEmpty() || release.build().platform() == Platform.IOS) {
            return Optional.empty();
        }
        return Optional.of(
                new Finding(
                        Rule.WEB_CLIENT_MISSING,
                        release.packageName(),
                        "The build has Firebase values but no default_web_client_id. Its google-services.json was probably downloaded before Google sign-in was enabled, or resource shrinking removed the string.",
                        "Unless the code passes a web client ID itself, sign-in gives no ID token or fails with DEVELOPER_ERROR (code 10).",
                        "Enable Google as a sign-in provider in Firebase, download google-services.json again and rebuild. If a library looks the string up by name, keep it with tools:keep=\"@string/default_web_client_id\"."));
    }

    private static Optional<Finding> wrongType(Release release, String id) {
        Optional<String> what = Names.numberInClientId(id).isEmpty()
                ? Optional.of("not a client ID at all")
                : release.registry()
                        .client(id)
                        .filter(client -> client.type() != ClientType.WEB)
                        .map(client -> client.type().phrase());
        return what.map(phrase -> new Finding(
                Rule.WEB_CLIENT_WRONG_TYPE,
                subject(release, id),
                "The build's " + setting(release) + ", " + id + ", is " + phrase
                        + ". It must be the project's web client.",
                symptom(release),
                useWebClient(release)));
    }

    private static Optional<Finding> wrongProject(Release release, Project project, String id) {
        Registry registry = release.registry();
        String number = Names.numberInClientId(id).orElseThrow();
        Optional<String> holder = registry.client(id).map(Client::project).filter(other -> !other.equals(project.id()));
        if (holder.isEmpty() && registry.numberOf(project).orElse(number).equals(number)) {
            return Optional.empty();
        }
        String owner = holder.or(() -> registry.projects().stream()
                        .filter(other -> number.equals(other.number()))
                        .map(Project::id)
                        .findFirst())
                .map(other -> "project " + other)
                .orElse("the project with the number " + number);
        return Optional.of(new Finding(
                Rule.WEB_CLIENT_WRONG_PROJECT,
                subject(release, id),
                "The build's " + setting(release) + ", " + id + ", belongs to " + owner
                        + ", but the app is registered in " + project.id()
                        + registry.numberOf(project)
                                .map(own -> " (" + own + ")")
                                .orElse("") + ". Both must be in one project.",
                symptom(release),
                useWebClient(release)));
    }

    private static Optional<Finding> unknown(Release release, Project project, String id) {
        if (release.registry()
                .client(id)
                .filter(client -> client.gone() == null)
                .isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                new Finding(
                        Rule.WEB_CLIENT_UNKNOWN,
                        subject(release, id),
                        "The build's " + setting(release) + ", " + id
                                + ", is not in the registry. Either the build's config file or the registry is stale.",
                        "If that client was deleted or is not a web client, sign-in fails.",
                        "Look for the client among those of project " + project.id()
                                + ". If it is there as a web client, record it. If not, download the config file again and rebuild."));
    }

    private static String subject(Release release, String id) {
        return release.packageName() + " " + id;
    }

    private static String setting(Release release) {
        return release.build().platform() == Platform.IOS ? "GIDServerClientID" : "default_web_client_id";
    }

    private static String symptom(Release release) {
        return release.build().platform() == Platform.IOS ? "Sign-in fails with invalid_audience." : DEVELOPER_ERROR;
    }

    private static String useWebClient(Release release) {
        return "Set " + setting(release) + " to the web client ID of "
                + release.project().map(project -> "project " + project.id()).orElse("the app's project")
                + ", or build with that project's current config file, and rebuild.";
    }

    private static Finding withRightClients(Finding finding, Release release) {
        Project project = release.project().orElse(null);
        if (project == null) {
            return finding;
        }
        Finding result = finding.withPage(
                finding.rule() == Rule.WEB_CLIENT_MISSING
                        ? GooglePages.firebaseSignIn(project.id())
                        : GooglePages.clients(project.id()));
        for (Client client :
                release.registry().webClientsOf(project.id()).stream().limit(3).toList()) {
            result = result.withValue("Web client ID", client.id());
        }
        return result;
    }
}
