package whorl.check.internal.clients;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Finding;
import whorl.model.Gap;

/**
 * The rules about the build's web client ID. They exclude each other, so {@link WebClientVerdict} decides among them.
 */
public final class WebClient implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        return context.webClient().findings();
    }

    @Override
    public List<Gap> gaps(CheckContext context) {
        return context.webClient().gaps();
    }

    @Override
    public List<String> notes(CheckContext context) {
        return context.webClient().notes();
    }
}
