package whorl.check.internal.keys;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import whorl.check.Counted;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.GooglePages;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.ValueKind;

/** Leads a team without Firebase to record its Android client, whose download has neither package name nor SHA-1. */
record AndroidClientGuide(CheckContext context, String project) {
    static List<Client> withoutApp(Registry registry, String project) {
        return registry.clientsOf(project).stream()
                .filter(client -> client.type() == ClientType.ANDROID && client.sha1() == null && client.gone() == null)
                .toList();
    }

    Finding finding(Rule rule, String subject, String message, List<Counted> certificates) {
        List<Client> known = withoutApp(context.registry(), project);
        String id = known.size() == 1 ? known.get(0).id() : null;
        Fingerprint sha1 = certificates.stream()
                .flatMap(each -> Stream.ofNullable(each.sha1()))
                .findFirst()
                .orElse(null);
        Finding finding = new Finding(
                        rule,
                        subject,
                        message
                                + (known.isEmpty()
                                        ? ""
                                        : " An Android client's download has no package name or"
                                                + " SHA-1, so only Google's page shows them."),
                        "If no client has both values: " + BuildRule.DEVELOPER_ERROR,
                        "On the project's Clients page, open "
                                + (id == null ? "the app's Android client" : "this Android client")
                                + " and compare its package name and SHA-1 with "
                                + (sha1 == null
                                        ? "this package name and the SHA-1 of the key that signs what people install"
                                        : "these")
                                + ". If both agree, record the client."
                                + " If not, create an Android client with them, and record that one.")
                .with(ValueKind.SHA1, sha1)
                .with(ValueKind.PACKAGE_NAME, context.packageName())
                .with(ValueKind.CLIENT_ID, id)
                .with(ValueKind.PROJECT, project);
        return finding.with(
                        ValueKind.COMMAND,
                        "whorl client add " + requireNonNullElse(id, "CLIENT_ID") + " --project " + project
                                + " --type android --app " + Texts.shellWord(context.packageName()) + " --sha1 "
                                + (sha1 == null ? "SHA1" : sha1))
                .withPage(GooglePages.clients(project));
    }
}
