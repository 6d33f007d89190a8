package whorl.check.internal.clients;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.ClientIds;
import whorl.libraries.internal.Purpose;
import whorl.libraries.internal.SitesAndServers;
import whorl.libraries.internal.WebUse;
import whorl.model.ClientIdUse;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.Names;
import whorl.model.Rule;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.model.ValueKind;
import whorl.model.internal.TokenAudience;

/** Compares the audience of an app's token with those that the servers in its folder accept. One that accepts it is enough. */
public final class AudienceRefused implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        Comparison comparison = new Comparison(context);
        return comparison.isOpen() && comparison.whyNotJudged().isEmpty() ? List.of(comparison.finding()) : List.of();
    }

    @Override
    public List<String> notes(CheckContext context) {
        Comparison comparison = new Comparison(context);
        return comparison.isOpen() ? comparison.whyNotJudged().stream().toList() : List.of();
    }

    private static final class Comparison {
        private final CheckContext context;
        private final SitesAndServers folder;
        private final List<String> accepted;
        private final TokenAudience audience;

        Comparison(CheckContext context) {
            this.context = context;
            folder = context.plugins().libraries().sitesAndServers();
            accepted = folder.servers().stream()
                    .flatMap(server -> server.ids().stream())
                    .map(FoundClientId::id)
                    .distinct()
                    .toList();
            audience = TokenAudience.of(
                    context.build().platform(),
                    folder.servers().isEmpty() ? List.of() : context.ids().describe());
        }

        /** Whether there is a server, none is known to accept the token, and no other rule has the cause. */
        boolean isOpen() {
            return !folder.servers().isEmpty()
                    && !context.settings().showNoSignIn()
                    && Collections.disjoint(accepted, possibleAudiences())
                    && context.webClient().findings().stream()
                            .noneMatch(finding -> finding.rule() == Rule.WEB_CLIENT_WRONG_TYPE
                                    || finding.rule() == Rule.WEB_CLIENT_WRONG_PROJECT);
        }

        /** An app can have a browser flow beside its native one. */
        private List<String> possibleAudiences() {
            List<String> ids = new ArrayList<>(audience.clientIds());
            if (context.flows().isInCode()) {
                context.ids().with(ClientIdUse.Use.BROWSER_FLOW).forEach(found -> ids.add(found.id()));
                Optional.ofNullable(context.iosClient().client()).ifPresent(found -> ids.add(found.id()));
            }
            return ids;
        }

        Optional<String> whyNotJudged() {
            List<WebUse> unread = folder.servers().stream()
                    .filter(server -> !server.complete())
                    .toList();
            if (!unread.isEmpty()) {
                return Optional.of("The files do not show which audiences the server accepts at " + places(unread) + "."
                        + (isAudienceKnown() ? " Make sure that they include the token's audience." : ""));
            }
            String accepts =
                    "The server at " + places(folder.servers()) + " accepts only " + Texts.list(accepted) + ". ";
            if (!isAudienceKnown()) {
                return Optional.of(accepts + "The token's audience is not known, so it was not compared.");
            }
            if (folder.goesElsewhere()) {
                return Optional.of(
                        accepts + "The app hands its token to Firebase or Supabase; that server would refuse it.");
            }
            return isOfOtherProject() && Stage.of(context) == Stage.TESTING
                    ? Optional.of(
                            accepts + "This variant signs in with another project, so it needs a server of its own.")
                    : Optional.empty();
        }

        private boolean isAudienceKnown() {
            return audience.isKnown()
                    && !context.settings().lack(SourceVariant.Setting.WEB_CLIENT)
                    && !context.settings().lack(SourceVariant.Setting.IOS_CLIENT);
        }

        private boolean isOfOtherProject() {
            return Collections.disjoint(
                    accepted.stream().map(Names::numberInClientId).toList(),
                    audience.clientIds().stream().map(Names::numberInClientId).toList());
        }

        private boolean isAudienceProved() {
            if (audience.kind() != TokenAudience.Kind.WEB_CLIENT) {
                return context.iosClient().certain();
            }
            return context.webClient().taken().stream()
                    .anyMatch(found -> found.origin().isPassedAsWeb()
                            || found.origin() == FoundClientId.Origin.WEB_SETTING
                            || ClientIds.isNamedWeb(found));
        }

        Finding finding() {
            WebUse first = folder.servers().get(0);
            List<String> assumed = new ArrayList<>();
            if (!folder.servers().stream().allMatch(WebUse::proved)) {
                assumed.add("the running server has the folder's settings");
            }
            if (!isAudienceProved()) {
                assumed.add("the app passes that client");
            }
            if (isOfOtherProject() && Stage.of(context) != Stage.PRODUCTION) {
                assumed.add("this variant uses that server");
            }
            String addIt = "the token's audience to those that "
                    + first.library().title() + " accepts at " + first.location() + ".";
            Optional<String> web = acceptedWebClient();
            Finding finding = new Finding(
                            Rule.AUDIENCE_REFUSED,
                            context.packageName() + " " + audience.clientIds().get(0),
                            "The token's audience is " + audience.phrase() + ", but the server at "
                                    + places(folder.servers())
                                    + " accepts only " + Texts.list(accepted) + "."
                                    + (assumed.isEmpty()
                                            ? ""
                                            : " Whorl assumed that " + String.join(", and that ", assumed) + "."),
                            "Sign-in with Google succeeds, and then the server rejects the token.",
                            web.isPresent()
                                    ? "Pass the server's web client ID "
                                            + context.plugins()
                                                    .advice(Purpose.webClientOn(
                                                            context.build().platform())) + ", and rebuild. Or add "
                                            + addIt
                                    : fixWithoutWebClient(addIt))
                    .with(ValueKind.WEB_CLIENT_ID, web.orElse(null))
                    .withValue("Audience", audience.clientIds().get(0))
                    .at(first.location());
            return assumed.isEmpty() ? finding : finding.asWarning().withUnproven(true);
        }

        private String fixWithoutWebClient(String addIt) {
            return isOfOtherProject()
                    ? "The app and the server use different projects. Give both the clients of one, or add " + addIt
                    : "Add " + addIt;
        }

        /** One that the app could name. A browser flow cannot ask for another client's token. */
        private Optional<String> acceptedWebClient() {
            if (audience.kind() == TokenAudience.Kind.BROWSER_CLIENT
                    || context.iosClient().byBrowser()) {
                return Optional.empty();
            }
            Optional<String> project =
                    Names.numberInClientId(audience.clientIds().get(0));
            return accepted.stream()
                    .filter(id -> Names.numberInClientId(id).equals(project))
                    .filter(id -> context.registry()
                            .client(id)
                            .map(client -> client.type() == ClientType.WEB)
                            .orElse(accepted.size() == 1))
                    .findFirst();
        }

        private static String places(List<WebUse> servers) {
            return Texts.list(servers.stream()
                    .map(server -> server.location().toString())
                    .distinct()
                    .toList());
        }
    }
}
