package whorl.model.internal.online;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import whorl.model.Fingerprint;

/**
 * Google's replies in one run, as the rules see them. A question with no reply yet is noted as open, so running the rules
 * shows what to ask next. A yes counts only where a control, which must be refused, was refused.
 */
public final class Answers {
    /** For a run that asks nothing. */
    public static final Answers OFFLINE = new Answers(null, false);

    private static final Fingerprint CONTROL_SHA1 = new Fingerprint("0".repeat(40));
    private static final String CONTROL_BUNDLE_ID = "com.example.whorl.control";
    private static final String CONTROL_REDIRECT = "https://whorl-control.example.com/callback";

    private final @Nullable Instant time;
    private final boolean asksVerification;
    private final Map<Question, Reply> replies = new HashMap<>();
    private final Set<Question> open = new LinkedHashSet<>();
    private final Map<String, GoogleSaid.Statement> said = new TreeMap<>();

    private Answers(@Nullable Instant time, boolean asksVerification) {
        this.time = time;
        this.asksVerification = asksVerification;
    }

    public static Answers at(Instant time, boolean asksVerification) {
        return new Answers(time.truncatedTo(ChronoUnit.SECONDS), asksVerification);
    }

    public boolean isOnline() {
        return time != null;
    }

    /** The questions that the rules have met since the last call. */
    public List<Question> takeOpen() {
        List<Question> questions = List.copyOf(open);
        open.clear();
        return questions;
    }

    public void put(Question question, Reply reply) {
        replies.put(question, reply);
    }

    public GoogleSaid said() {
        return new GoogleSaid(Map.copyOf(said));
    }

    private Reply to(Question question) {
        Reply reply = replies.get(question);
        if (reply == null && isOnline()) {
            open.add(question);
        }
        return requireNonNullElse(reply, Reply.NOT_ASKED);
    }

    /** Whether Firebase lists the app, and on Android its SHA-1. */
    public Reply listing(Caller caller) {
        // Firebase may blame the SHA-1 for an unknown package too, so the app comes first.
        Reply reply = to(new Question.AppListed(caller, caller.app()));
        if (reply == Reply.NO) {
            return Reply.NOT_UNDERSTOOD; // it refuses a SHA-1, and none was sent
        }
        if (reply == Reply.NO_SUCH_APP && caller.projectNumber() != null) {
            // A refusal does not say which project gave it.
            Reply project = to(new Question.OwnProject(caller));
            reply = project == Reply.KEY_OF_OTHER_PROJECT || project == Reply.NOT_ASKED ? project : reply;
        }
        Fingerprint sha1 = caller.sha1();
        if (reply == Reply.YES && sha1 != null) {
            reply = to(new Question.Sha1Listed(caller, sha1));
        }
        if (reply == Reply.YES) {
            Reply control = to(
                    sha1 == null
                            ? new Question.AppListed(caller, CONTROL_BUNDLE_ID)
                            : new Question.Sha1Listed(caller, CONTROL_SHA1));
            reply = control.isNotListed() ? Reply.YES : unproven(control);
        }
        if (sha1 != null && (reply == Reply.YES || reply.isNotListed())) {
            note(GoogleSaid.keyName(caller.app(), sha1), reply);
        }
        return reply;
    }

    /** Asked only where Firebase has answered this caller. */
    public Reply provider(Caller caller, String project) {
        Reply app = listing(caller);
        return (app == Reply.YES || app.isNotListed()) && project.matches("[a-z][a-z0-9-]{0,62}")
                ? to(new Question.ProviderOn(caller, project))
                : Reply.NOT_ASKED;
    }

    /** Whether the client is live: Google then refuses a made-up redirect URI, and not the client. */
    public Reply client(String id) {
        Reply control = to(new Question.RedirectAccepted(id, CONTROL_REDIRECT));
        if (control != Reply.NO && !control.isDeadClient()) {
            return unproven(control);
        }
        Reply reply = control == Reply.NO ? Reply.YES : control;
        note(GoogleSaid.clientName(id), reply);
        return reply;
    }

    /** Asked only of a client that is live, since that question is the control. */
    public Reply redirect(String clientId, String uri) {
        return client(clientId) == Reply.YES ? to(new Question.RedirectAccepted(clientId, uri)) : Reply.NOT_ASKED;
    }

    public Reply verification(String packageName, Fingerprint sha256) {
        return asksVerification && packageName.matches("\\w+(\\.\\w+)+")
                ? to(new Question.DeveloperVerified(packageName, sha256))
                : Reply.NOT_ASKED;
    }

    private static Reply unproven(Reply control) {
        return control == Reply.NOT_ASKED ? control : Reply.NOT_UNDERSTOOD;
    }

    private void note(String name, Reply reply) {
        said.put(name, new GoogleSaid.Statement(name, reply, requireNonNull(time)));
    }
}
