package whorl.check.internal.context;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import whorl.model.Client;
import whorl.model.ClientIdUse.Use;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.GooglePages;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.ValueKind;

/** The wording of the four findings about a web client ID, in the terms of the build's framework. */
record WebClientFindings(CheckContext context) {
    private static final Map<String, String> SAMPLE_PROJECTS = Map.of(
            "603386649315", "Expo's samples",
            "479882132969", "google_sign_in's sample",
            "406099696497", "FlutterFire's samples",
            "407408718192", "Google's OAuth Playground");

    Finding wrongType(FoundClientId found) {
        String what = context.registry()
                .client(found.id())
                .map(client -> client.type().phrase())
                .orElseGet(() -> ClientIds.isPlaceholder(found)
                        ? "not a client ID at all"
                        : "a client ID that is misspelt or has stray characters");
        return finding(
                Rule.WEB_CLIENT_WRONG_TYPE,
                found,
                names(found) + " is " + what + ". Sign-in needs the project's web client.",
                useWebClient(found));
    }

    Finding wrongProject(FoundClientId found) {
        Registry registry = context.registry();
        Project project = context.project().orElseThrow();
        String number = Names.numberInClientId(found.id()).orElseThrow();
        String owner = registry.client(found.id())
                .map(Client::project)
                .filter(other -> !other.equals(project.id()))
                .or(() -> registry.projectNumbered(number).map(Project::id))
                .or(() -> Optional.ofNullable(context.build().google().projectId())
                        .filter(id -> number.equals(context.build().google().projectNumber())))
                .map(other -> "project " + other)
                .orElse(SAMPLE_PROJECTS.getOrDefault(number, "the project with the number " + number));
        boolean allOfThatProject = context.signsAnewWith() != null
                && number.equals(context.build().google().projectNumber());
        return finding(
                Rule.WEB_CLIENT_WRONG_PROJECT,
                found,
                names(found) + " belongs to " + owner + ", but the app is registered in " + project.id()
                        + registry.numberOf(project)
                                .filter(own -> !own.equals(project.id()))
                                .map(own -> " (" + own + ")")
                                .orElse("")
                        + ". Both must be in one project.",
                allOfThatProject
                        ? "If this release is meant for " + owner + ", move Play's key there: delete its SHA-1 from "
                                + project.id() + " and add it to the app in " + owner
                                + ". If the build took the wrong config file, build it again with the right one."
                        : useWebClient(found));
    }

    Finding unknown(FoundClientId found, Project project, List<FoundClientId> wrongType) {
        String beside = wrongType.isEmpty()
                ? ""
                : " The build also holds " + wrongType.get(0).id() + ", which cannot serve as one.";
        Finding finding = new Finding(
                        Rule.WEB_CLIENT_UNKNOWN,
                        subject(found),
                        names(found) + " is not in the registry, so nothing shows that it is a web client." + beside,
                        "If that client was deleted or is not a web client, sign-in fails.",
                        "Look for the client among those of project " + project.id()
                                + ". If its type is Web application, record it. If not: " + useWebClient(found))
                .with(ValueKind.CLIENT_ID, found.id());
        return withRightClients(finding)
                .with(
                        ValueKind.COMMAND,
                        "whorl client add " + found.id() + " --project " + project.id() + " --type web");
    }

    Finding missing(ClientIds ids) {
        Optional<String> needing = context.plugins().needingWebClient();
        boolean resource =
                context.plugins().readsSetting() && !context.build().google().isEmpty();
        String found = ids.with(Use.CONFIG_FILE).isEmpty()
                ? ""
                : " The IDs of the config file that it ships do not show which one is passed.";
        String lostResource =
                "The build has Firebase values, but no default_web_client_id and no web client ID in its code."
                        + " Its google-services.json was probably downloaded before Google sign-in was enabled, or resource"
                        + " shrinking removed the string.";
        String noId = "The build has a Google sign-in library, but no web client ID was found in its code"
                + unusedSetting(ids)
                + (context.settings().areFromSource() ? "." : ". A variable may have been empty when it was built.");
        Finding finding = new Finding(
                Rule.WEB_CLIENT_MISSING,
                context.packageName(),
                (resource ? lostResource : noId)
                        + found
                        + needing.map(library -> " Without one, " + library + " cannot sign in.")
                                .orElse(""),
                needing.isPresent()
                        ? "Sign-in fails at once, as with \"serverClientId must be provided on Android\"."
                        : "Unless the app gets the ID at run time, sign-in gives no ID token or"
                                + " fails with DEVELOPER_ERROR (code 10).",
                resource
                        ? "Enable Google as a sign-in provider in Firebase, download"
                                + " google-services.json again and rebuild."
                                + " If a library looks the string up by name, keep it with"
                                + " tools:keep=\"@string/default_web_client_id\" in res/raw/keep.xml."
                                + (context.build().code().framework() == Framework.CAPACITOR
                                        ? ""
                                        : " Or pass the ID " + context.plugins().howToPass() + ".")
                        : "Pass the project's web client ID "
                                + context.plugins().howToPass()
                                + ". If it comes from a variable, set that where the app is built. Then rebuild.");
        finding = withRightClients(needing.isPresent() ? finding.asError() : finding.withUnproven(true));
        Project project = context.project().orElse(null);
        return resource && project != null ? finding.withPage(GooglePages.firebaseSignIn(project.id())) : finding;
    }

    /** Says that the resource is there and does not count, as the end of a sentence. */
    String unusedSetting(ClientIds ids) {
        return ids.setting().isEmpty()
                ? ""
                : ", and " + context.build().code().framework().title() + " does not read default_web_client_id";
    }

    private Finding finding(Rule rule, FoundClientId found, String message, String fix) {
        String symptom = context.build().platform() == Platform.IOS
                ? "Sign-in fails with invalid_audience."
                : BuildRule.DEVELOPER_ERROR;
        return withRightClients(new Finding(rule, subject(found), message, symptom, fix))
                .withWrong(found.id());
    }

    private String subject(FoundClientId found) {
        return context.packageName() + " " + found.id().strip();
    }

    /** The start of a sentence about the ID. Quotes show the spaces of one that is malformed. */
    private static String names(FoundClientId found) {
        boolean wellFormed = Names.numberInClientId(found.id()).isPresent();
        return "The ID " + (wellFormed ? found.id() : "\"" + found.id() + "\"") + " in " + found.place();
    }

    private String useWebClient(FoundClientId found) {
        String right = "the web client ID of "
                + context.project().map(project -> "project " + project.id()).orElse("the app's project");
        return found.origin() == FoundClientId.Origin.WEB_SETTING
                ? "Set " + found.name() + " to " + right
                        + ", or build with that project's current config file, and rebuild."
                : "Pass " + right + " " + context.plugins().howToPass() + ". Then rebuild.";
    }

    private Finding withRightClients(Finding finding) {
        Project project = context.project().orElse(null);
        if (project == null) {
            return finding;
        }
        Finding result = finding.withPage(GooglePages.clients(project.id()));
        for (Client client :
                context.registry().webClientsOf(project.id()).stream().limit(3).toList()) {
            result = result.with(ValueKind.WEB_CLIENT_ID, client.id());
        }
        return result;
    }
}
