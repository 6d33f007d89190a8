package whorl.check.internal.clients;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.libraries.internal.WebUse;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.GooglePages;
import whorl.model.Names;
import whorl.model.Project;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.ValueKind;

/** Judges the client of each site in the folder as a web client. The words name no variant, so reports give each cause once. */
public final class SiteClient implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        Map<String, Finding> byPlace = new LinkedHashMap<>();
        for (WebUse site : context.plugins().libraries().sitesAndServers().sites()) {
            for (FoundClientId found : site.ids()) {
                judge(context, site, found).ifPresent(finding -> byPlace.putIfAbsent(found.place(), finding));
            }
        }
        return List.copyOf(byPlace.values());
    }

    @Override
    public List<String> notes(CheckContext context) {
        List<String> unseen = context.plugins().libraries().sitesAndServers().sites().stream()
                .filter(site -> !site.complete()
                        || site.ids().stream()
                                .anyMatch(found ->
                                        context.registry().client(found.id()).isEmpty()
                                                && judge(context, site, found).isEmpty()))
                .map(site -> site.location().toString())
                .distinct()
                .toList();
        return unseen.isEmpty()
                ? List.of()
                : List.of("The site's client ID at " + Texts.list(unseen)
                        + " is not written out or not recorded. Make sure that it is a web client.");
    }

    private static Optional<Finding> judge(CheckContext context, WebUse site, FoundClientId found) {
        Client client = context.registry().client(found.id()).orElse(null);
        boolean onlyValue = site.complete() && site.ids().size() == 1;
        String start = "The site's ID " + found.id() + " in " + found.place();
        if (client != null && client.type() != ClientType.WEB) {
            return Optional.of(finding(
                    context,
                    Rule.WEB_CLIENT_WRONG_TYPE,
                    site,
                    found,
                    client.project(),
                    onlyValue,
                    start + " is " + client.type().phrase() + ". A site needs a web client.",
                    "Google refuses sign-in on the site."));
        }
        Project project = context.project().orElse(null);
        Stage stage = Stage.of(context);
        if (project == null || !onlyValue || stage == Stage.TESTING) {
            return Optional.empty();
        }
        String number = Names.numberInClientId(found.id()).orElseThrow();
        boolean ofOtherProject = (client != null && !client.project().equals(project.id()))
                || !context.registry().numberOf(project).orElse(number).equals(number);
        if (!ofOtherProject) {
            return Optional.empty();
        }
        return Optional.of(
                finding(
                        context,
                        Rule.WEB_CLIENT_WRONG_PROJECT,
                        site,
                        found,
                        project.id(),
                        stage == Stage.PRODUCTION,
                        start + " belongs to "
                                + (client == null
                                        ? "the project with the number " + number
                                        : "project " + client.project())
                                + ", but the app is registered in " + project.id() + ".",
                        "The site shows another project's consent screen, and its tokens have another audience than the app's."));
    }

    private static Finding finding(
            CheckContext context,
            Rule rule,
            WebUse site,
            FoundClientId found,
            String project,
            boolean proved,
            String message,
            String symptom) {
        Finding finding = new Finding(
                        rule,
                        "site " + found.id(),
                        message,
                        symptom,
                        "Give " + site.library().title() + " the web client ID of project " + project + " as "
                                + site.library().key() + ", and publish the site again.")
                .withPage(GooglePages.clients(project))
                .at(found.location());
        for (Client right :
                context.registry().webClientsOf(project).stream().limit(3).toList()) {
            finding = finding.with(ValueKind.WEB_CLIENT_ID, right.id());
        }
        finding = finding.withWrong(found.id());
        return proved ? finding : finding.asWarning().withUnproven(true);
    }
}
