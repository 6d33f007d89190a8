package whorl.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a link ends up, and why.
 *
 * @param app the app that opens, or whose store page does
 * @param candidates the apps that were in the running
 * @param steps the reasons in order, each a sentence
 */
public record Route(Outcome outcome, @Nullable String app, List<String> candidates, List<String> steps) {
    /** What the person sees. */
    public enum Outcome {
        APP,
        CHOOSER,
        BROWSER,
        STORE,
        /** No app was given to follow the link with. */
        UNKNOWN
    }
}
