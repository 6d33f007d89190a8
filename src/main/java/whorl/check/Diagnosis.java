package whorl.check;

import java.util.List;
import whorl.check.internal.errors.CauseFinder;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Registry;

/** Answers "Why is sign-in failing?" with an error's causes, likeliest first. Those that the records show lead. */
public final class Diagnosis {
    /** It is {@code shown} when the records hold the fault, and merely possible when they cannot rule it out. */
    public record Cause(boolean shown, String cause, String fix, List<Finding.Value> values) {}

    private Diagnosis() {}

    /** The causes that hold for any app. */
    public static List<Cause> general(SignInError error, String pasted) {
        return CauseFinder.general(error, pasted, List.of(), Registry.EMPTY);
    }

    /** The general causes, with what the app's records say about each. Past checks come newest first. */
    public static List<Cause> run(SignInError error, String pasted, App app, Registry registry, List<BuildCheck> past) {
        return CauseFinder.run(error, pasted, app, registry, past);
    }
}
