package whorl.check.internal.online;

import java.util.LinkedHashSet;
import java.util.Set;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.Gap;
import whorl.model.internal.online.Answers;
import whorl.model.internal.online.Caller;
import whorl.model.internal.online.Reply;

/** Gathers what Google's answers show, from the questions that a check and the audit both ask. */
final class Outcomes {
    final Set<Finding> findings = new LinkedHashSet<>();
    final Set<Gap> gaps = new LinkedHashSet<>();
    final Set<String> notes = new LinkedHashSet<>();
    private final Answers answers;

    Outcomes(Answers answers) {
        this.answers = answers;
    }

    void redirectsOf(Client client) {
        for (String uri : client.redirects()) {
            Reply reply = answers.redirect(client.id(), uri);
            if (reply == Reply.NO || reply == Reply.INVALID_REQUEST) {
                findings.add(OnlineFindings.redirectNotAccepted(client, uri, reply));
            } else if (reply != Reply.YES && reply != Reply.NOT_ASKED) {
                gaps.add(OnlineFindings.notUnderstood(BuildCheck.Step.WEB_CLIENT, "the redirect URI " + uri));
            }
        }
    }

    /** App Check may refuse this question, and its answer can only warn, so an unknown one is no gap. */
    void provider(Caller caller, String project) {
        Reply reply = answers.provider(caller, project);
        if (reply == Reply.NO) {
            findings.add(OnlineFindings.providerOff(project));
        } else if (reply != Reply.YES && reply != Reply.NOT_ASKED) {
            notes.add("Firebase did not say whether Google is enabled as a sign-in provider in " + project + ".");
        }
    }

    void verification(String packageName, Fingerprint sha256) {
        Reply reply = answers.verification(packageName, sha256);
        if (reply == Reply.NO || reply == Reply.OTHER_CERTIFICATE) {
            findings.add(OnlineFindings.notVerified(packageName, sha256, reply));
        } else if (reply == Reply.QUOTA_SPENT) {
            gaps.add(new Gap(
                    BuildCheck.Step.CERTIFICATE,
                    "The day's quota of WHORL_VERIFICATION_KEY is spent, so developer verification was not checked.",
                    "Try again tomorrow."));
        } else if (reply.isKeyRefused() || reply == Reply.API_CLOSED) {
            gaps.add(new Gap(
                    BuildCheck.Step.CERTIFICATE,
                    "Google refused the key in WHORL_VERIFICATION_KEY, so developer verification was not checked.",
                    "Give a key whose project has enabled the Android Developer ID Status API."));
        } else if (reply != Reply.YES && reply != Reply.NOT_ASKED) {
            gaps.add(OnlineFindings.notUnderstood(
                    BuildCheck.Step.CERTIFICATE, "the developer verification of " + packageName));
        }
    }
}
