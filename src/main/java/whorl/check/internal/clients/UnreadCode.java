package whorl.check.internal.clients;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Gap;

/** Code that could not be read may pass any client ID, so it leaves the build unproven. */
public final class UnreadCode implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        return List.of();
    }

    @Override
    public List<Gap> gaps(CheckContext context) {
        List<String> unread = context.build().code().unread();
        return unread.isEmpty()
                ? List.of()
                : List.of(new Gap(
                        BuildCheck.Step.WEB_CLIENT,
                        "Some of the app's code was not read, and may pass another client ID. "
                                + String.join(" ", unread),
                        "Check a whole release build from before any encryption or"
                                + " packing. If this is one, compare the client ID in the source"
                                + " with the project's web client yourself."));
    }
}
