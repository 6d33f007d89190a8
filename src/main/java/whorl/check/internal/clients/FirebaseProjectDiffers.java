package whorl.check.internal.clients;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import java.util.stream.Stream;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Finding;
import whorl.model.GoogleValues;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;

public final class FirebaseProjectDiffers implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        Project project = context.project().orElse(null);
        GoogleValues google = context.build().google();
        if (project == null || !differs(google, project, context.registry()) || signsInElsewhere(context)) {
            return List.of();
        }
        String other = requireNonNullElseGet(google.projectId(), () -> "with the number " + google.projectNumber());
        return List.of(new Finding(
                        Rule.FIREBASE_PROJECT_DIFFERS,
                        context.packageName() + " " + requireNonNullElse(google.projectId(), google.projectNumber()),
                        "The build signs in with project " + project.id()
                                + ", but its Firebase values are those of the project " + other + ".",
                        "The account chooser works."
                                + " Firebase Authentication then refuses the ID token, and analytics,"
                                + " crashes and data go to the other project.",
                        "Build with the "
                                + (context.build().platform() == Platform.IOS
                                        ? "GoogleService-Info.plist"
                                        : "google-services.json")
                                + " of " + project.id()
                                + ". If the two projects are meant, allow the client ID in the other"
                                + " one's Google provider settings, and accept this finding.")
                .withUnproven(context.plugins().libraries().sitesAndServers().goesToFirebase()));
    }

    private static boolean differs(GoogleValues google, Project project, Registry registry) {
        String number = registry.numberOf(project).orElse(null);
        if (google.projectNumber() != null && number != null) {
            return !number.equals(google.projectNumber());
        }
        return google.projectId() != null
                && !project.id().equals(number)
                && !project.id().equalsIgnoreCase(google.projectId());
    }

    /** Then the whole build is another project's, which the finding about its client says. */
    private static boolean signsInElsewhere(CheckContext context) {
        return Stream.concat(context.webClient().findings().stream(), new IosClient().check(context).stream())
                .anyMatch(finding ->
                        finding.rule() == Rule.WEB_CLIENT_WRONG_PROJECT || finding.rule() == Rule.IOS_CLIENT_MISMATCH);
    }
}
