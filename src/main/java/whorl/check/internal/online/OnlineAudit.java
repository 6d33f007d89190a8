package whorl.check.internal.online;

import static java.util.stream.Collectors.toCollection;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import whorl.model.ApiKey;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.Gap;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.internal.online.Answers;
import whorl.model.internal.online.Caller;
import whorl.model.internal.online.GoogleSaid;
import whorl.model.internal.online.Reply;

/** Judges the registry by what Google says of its clients, redirect URIs and keys. */
public final class OnlineAudit {
    private final Registry registry;
    private final Answers answers;
    private final Outcomes out;

    public OnlineAudit(List<Project> projects, Registry registry, Answers answers) {
        this.registry = registry;
        this.answers = answers;
        out = new Outcomes(answers);
        for (Project project : projects) {
            registry.clientsOf(project.id()).stream()
                    .filter(client -> GoogleSaid.isAskedAbout(client, registry))
                    .forEach(this::client);
            List<Caller> callers = registry.appsOf(project.id()).stream()
                    .flatMap(app -> app(app).stream())
                    .toList();
            callers.stream()
                    .filter(caller -> answers.listing(caller) == Reply.YES
                            || answers.listing(caller).isNotListed())
                    .findFirst()
                    .ifPresent(caller -> out.provider(caller, project.id()));
            if (callers.isEmpty() && !registry.appsOf(project.id()).isEmpty()) {
                out.notes.add("Firebase was not asked about " + project.id()
                        + ", since no API key and SHA-1 are recorded for its apps.");
            }
        }
    }

    public List<Finding> findings() {
        return List.copyOf(out.findings);
    }

    public List<Gap> gaps() {
        return List.copyOf(out.gaps);
    }

    public List<String> notes() {
        return List.copyOf(out.notes);
    }

    private void client(Client client) {
        Reply reply = answers.client(client.id());
        if (reply.isDeadClient()) {
            out.findings.add(OnlineFindings.clientNotLive(client.id(), client.type(), reply));
        } else if (reply == Reply.NOT_UNDERSTOOD) {
            out.gaps.add(OnlineFindings.notUnderstood(BuildCheck.Step.REGISTRATION, "the client " + client.id()));
        }
        out.redirectsOf(client);
    }

    /** Asks about each SHA-1 that ships or is registered, and returns how it asked. */
    private List<Caller> app(App app) {
        List<Key> keys = registry.shippingKeysOf(app);
        keys.stream()
                .flatMap(key -> Stream.ofNullable(key.sha256()))
                .distinct()
                .forEach(sha256 -> out.verification(app.id(), sha256));
        String apiKey =
                registry.apiKeysOf(app).stream().map(ApiKey::id).findFirst().orElse(null);
        String number =
                registry.project(app.project()).flatMap(registry::numberOf).orElse(null);
        if (app.platform() == Platform.IOS) {
            // A project's one recorded key is usually Android's, so its refusal proves nothing here.
            return Caller.of(apiKey, Platform.IOS, app.id(), null, number).stream()
                    .toList();
        }
        Set<Fingerprint> shipping =
                keys.stream().flatMap(key -> Stream.ofNullable(key.sha1())).collect(toCollection(TreeSet::new));
        List<Registry.Registered> known = registry.registrationsOf(app.id()).stream()
                .filter(each -> each.pair().project().equals(app.project()))
                .toList();
        List<Caller> callers = Stream.concat(
                        shipping.stream(),
                        known.stream().map(each -> each.pair().sha1()))
                .distinct()
                .filter(sha1 -> registry.retirementOf(sha1, null).isEmpty())
                .flatMap(sha1 -> Caller.of(apiKey, Platform.ANDROID, app.id(), sha1, number).stream())
                .toList();
        callers.forEach(caller -> key(
                caller,
                app.project(),
                shipping.contains(caller.sha1()),
                known.stream()
                        .filter(each -> each.pair().sha1().equals(caller.sha1()))
                        .toList()));
        return callers;
    }

    private void key(Caller caller, String project, boolean ships, List<Registry.Registered> evidence) {
        Reply reply = answers.listing(caller);
        OnlineFindings.noAnswer(reply, project).ifPresent(out.notes::add);
        if (reply == Reply.KEY_BLOCKS_APP && !ships) {
            out.notes.add("The API key does not admit " + caller.app() + " with " + caller.sha1()
                    + ", so Firebase gave no answer. No recorded key with that SHA-1 ships.");
        } else if (reply.isKeyRefused()) {
            out.findings.add(OnlineFindings.keyRefused(caller, project, reply));
        } else if (reply == Reply.NOT_UNDERSTOOD || reply == Reply.KEY_OF_OTHER_PROJECT) {
            out.gaps.add(OnlineFindings.noListing(caller, project, reply));
        } else if (reply.isNotListed()
                && evidence.stream().anyMatch(each -> each.evidence().fact() instanceof Client)) {
            out.findings.add(OnlineFindings.lacksFingerprint(caller, project));
        } else if (reply.isNotListed()) {
            Finding finding = OnlineFindings.notListed(caller, project);
            out.findings.add(ships ? finding : finding.asWarning());
        }
    }
}
