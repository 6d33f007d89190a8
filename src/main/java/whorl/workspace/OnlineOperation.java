package whorl.workspace;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import whorl.google.Backoff;
import whorl.google.internal.online.Asker;
import whorl.google.internal.online.OnlineSettings;
import whorl.io.Config;
import whorl.links.SiteFiles;
import whorl.model.Address;
import whorl.model.BuildCheck;
import whorl.model.Change;
import whorl.model.Progress;
import whorl.model.internal.online.Answers;
import whorl.model.internal.online.GoogleSaid;
import whorl.model.internal.online.Question;
import whorl.model.internal.online.Reply;
import whorl.report.Report;

/**
 * A check or audit that asks Google, with no sign-in. It puts each question once, so make one for each run. Its methods throw
 * {@link Unavailable} where Google gives no answer.
 */
public final class OnlineOperation {
    /** The verdicts, and what Google said on the way. */
    public record Checked(CheckOperation.Result result, GoogleSaid said) {}

    /** The same for an audit. */
    public record Audited(Report report, GoogleSaid said) {}

    private final OnlineSettings settings;
    private final Asker asker;
    private final Answers answers;

    public OnlineOperation(Config config, Map<String, String> environment, Clock clock) {
        settings = OnlineSettings.from(config, environment);
        asker = new Asker(settings, Backoff.USUAL, Asker.PATIENCE);
        answers = Answers.at(clock.instant(), settings.verificationKey() != null);
    }

    /** What is sent, and to whom. */
    public List<String> disclosure() {
        List<String> sentences = new ArrayList<>(List.of(
                "To " + host(settings.identityToolkit())
                        + ": each app's Firebase API key, project ID, package name or bundle ID, and SHA-1 fingerprints.",
                "To " + host(settings.issuer()) + ": each client ID, and its recorded redirect URIs."));
        if (settings.verificationKey() != null) {
            sentences.add("To " + host(settings.developerVerification())
                    + ": your verification key, and each package name with its SHA-256 fingerprints.");
        }
        sentences.add("Nobody is signed in, nothing is changed at Google, and no build, private key, password or"
                + " client secret is sent.");
        return sentences;
    }

    private static String host(String address) {
        return Address.parse(address).hostName();
    }

    /** A verdict takes the place of a former one of the same build among the past checks. */
    public Checked check(CheckOperation.Request request, List<BuildCheck> former, Progress progress) {
        askAll(() -> CheckOperation.rehearse(request, answers), progress);
        return new Checked(CheckOperation.run(request, former, answers), said());
    }

    public Audited audit(AuditOperation.Request request, @Nullable SiteFiles sites, Progress progress) {
        askAll(() -> AuditOperation.run(request, null, answers), progress);
        return new Audited(AuditOperation.run(request, sites, answers), said());
    }

    /** All that Google has said to this operation. */
    public GoogleSaid said() {
        return answers.said();
    }

    /** The rules decide what is asked. An answer can lead to a further question, such as a control. */
    private void askAll(Runnable rules, Progress progress) {
        rules.run();
        for (List<Question> open = answers.takeOpen(); !open.isEmpty(); open = answers.takeOpen()) {
            List<Reply> replies = asker.ask(open, progress);
            for (int i = 0; i < open.size(); i++) {
                answers.put(open.get(i), replies.get(i));
            }
            rules.run();
        }
    }

    /** Stores the answers with their date, and withdraws the facts that they contradict, as one step of the history. */
    public static List<Change> keep(Workspace workspace, GoogleSaid said) {
        return new KeptAnswers(workspace).add(said);
    }

    public static GoogleSaid kept(Workspace workspace) {
        return new KeptAnswers(workspace).read();
    }
}
