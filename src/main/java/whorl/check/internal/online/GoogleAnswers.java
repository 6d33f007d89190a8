package whorl.check.internal.online;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.check.Counted;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.OnlineFacts;
import whorl.model.BuildCheck.Step;
import whorl.model.Channel;
import whorl.model.ClientIdUse;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.Gap;
import whorl.model.GoogleValues;
import whorl.model.Location;
import whorl.model.internal.online.Caller;
import whorl.model.internal.online.Reply;

/** Judges a build by what Google says of its app, keys and clients. Offline it finds nothing. */
public final class GoogleAnswers implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        return List.copyOf(judge(context).findings);
    }

    @Override
    public List<Gap> gaps(CheckContext context) {
        return List.copyOf(judge(context).gaps);
    }

    @Override
    public List<String> notes(CheckContext context) {
        return List.copyOf(judge(context).notes);
    }

    private static Outcomes judge(CheckContext context) {
        OnlineFacts online = context.online();
        Outcomes out = new Outcomes(online.answers());
        if (!online.areAsked()) {
            return out;
        }
        firebase(context, out);
        clients(context, out);
        if (context.channel() != Channel.DEBUG) {
            context.counted().stream()
                    .flatMap(certificate -> Stream.ofNullable(certificate.sha256()))
                    .forEach(sha256 -> out.verification(context.packageName(), sha256));
        }
        return out;
    }

    private static void firebase(CheckContext context, Outcomes out) {
        OnlineFacts online = context.online();
        GoogleValues google = context.build().google();
        String project = requireNonNullElse(google.projectId(), "the app's project");
        List<Caller> callers = online.callers();
        if (callers.isEmpty()) {
            out.notes.add("Firebase was not asked, since "
                    + (google.apiKey() == null
                            ? "the app has no Firebase API key."
                            : "that needs a usable API key and the SHA-1 that signs the app."));
            return;
        }
        out.provider(callers.get(0), project);
        for (Caller caller : callers) {
            Reply reply = online.answers().listing(caller);
            OnlineFindings.noAnswer(reply, project).ifPresent(out.notes::add);
            if (reply.isKeyRefused()) {
                out.findings.add(OnlineFindings.keyRefused(caller, project, reply));
            } else if (reply == Reply.NOT_UNDERSTOOD || reply == Reply.KEY_OF_OTHER_PROJECT) {
                out.gaps.add(OnlineFindings.noListing(caller, project, reply));
            } else {
                listing(context, caller, project, out);
            }
        }
    }

    private static void listing(CheckContext context, Caller caller, String project, Outcomes out) {
        Reply reply = context.online().listing(caller.sha1());
        Counted certificate = context.counted().stream()
                .filter(each -> Objects.equals(each.sha1(), caller.sha1()))
                .findFirst()
                .orElse(null);
        boolean hasClient = certificate == null
                ? context.app() != null
                : !context.online().androidClients(certificate).isEmpty();
        boolean retired = certificate != null
                && context.registry()
                        .retirementOf(certificate.sha1(), certificate.sha256())
                        .isPresent();
        if (reply == Reply.YES && !hasClient) {
            String file = certificate == null ? "GoogleService-Info.plist" : "google-services.json";
            out.gaps.add(new Gap(
                    Step.REGISTRATION,
                    "Firebase lists " + caller.app() + (certificate == null ? "" : " with the SHA-1 " + caller.sha1())
                            + ", but that does not show its OAuth client, and none is recorded.",
                    "Download " + file + " again: a fresh one shows the client.",
                    context.commandWith(file)));
        } else if (reply == Reply.NO_SUCH_APP && context.app() == null) {
            out.findings.add(OnlineFindings.noSuchApp(caller, project));
        } else if (reply.isNotListed() && certificate == null) {
            out.notes.add("Firebase says that " + project + " has no app " + caller.app()
                    + ". Google's own sign-in needs only the iOS client.");
        } else if (reply.isNotListed() && !retired) {
            out.findings.add(
                    hasClient
                            ? OnlineFindings.lacksFingerprint(caller, project)
                            : OnlineFindings.notListed(caller, project));
        }
    }

    private static void clients(CheckContext context, Outcomes out) {
        OnlineFacts online = context.online();
        if (!context.flows().areTheOnlySignIn()) {
            context.counted()
                    .forEach(
                            certificate -> anyOf(context, online.androidClients(certificate), ClientType.ANDROID, out));
        }
        FoundClientId ios = context.iosClient().client();
        if (ios != null) {
            anyOf(context, List.of(ios.id()), ClientType.IOS, out);
        }
        anyOf(context, ids(context.ids().with(ClientIdUse.Use.BROWSER_FLOW)), null, out);
        // An ID of another type has its own finding.
        List<FoundClientId> web = context.webClient().taken().stream()
                .filter(found -> context.registry()
                        .client(found.id())
                        .filter(client -> client.type() != ClientType.WEB)
                        .isEmpty())
                .toList();
        List<FoundClientId> passed =
                web.stream().filter(found -> found.origin().isPassedAsWeb()).toList();
        (passed.isEmpty() ? Stream.of(web) : passed.stream().map(List::of))
                .forEach(some -> anyOf(context, ids(some), ClientType.WEB, out));
        web.stream()
                .flatMap(found -> context.registry().client(found.id()).stream())
                .forEach(out::redirectsOf);
    }

    private static List<String> ids(List<FoundClientId> found) {
        return found.stream().map(FoundClientId::id).distinct().toList();
    }

    /** For clients of which the app needs one, and may use any. */
    private static void anyOf(CheckContext context, List<String> ids, @Nullable ClientType type, Outcomes out) {
        Step step = type == ClientType.WEB ? Step.WEB_CLIENT : Step.REGISTRATION;
        OnlineFacts online = context.online();
        boolean anyLive = ids.stream().map(online::client).toList().contains(Reply.YES);
        // Google takes whichever Android client has the pair, so one that is live settles it.
        if (anyLive && type == ClientType.ANDROID) {
            return;
        }
        boolean allDead = ids.stream().allMatch(id -> online.client(id).isDeadClient());
        for (String id : ids) {
            Reply reply = online.client(id);
            if (reply.isDeadClient()) {
                Finding finding = OnlineFindings.clientNotLive(id, type, reply).at(placeOf(context, id));
                out.findings.add(allDead ? finding : finding.asWarning().withUnproven(true));
            } else if (reply == Reply.NOT_UNDERSTOOD) {
                out.gaps.add(OnlineFindings.notUnderstood(step, "the client " + id));
            }
        }
    }

    private static @Nullable Location placeOf(CheckContext context, String id) {
        return context.build().code().clientIds().stream()
                .filter(found -> found.id().equals(id))
                .flatMap(found -> Stream.ofNullable(found.location()))
                .findFirst()
                .orElse(null);
    }
}
