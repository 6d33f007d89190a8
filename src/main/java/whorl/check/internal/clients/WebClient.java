package whorl.check.internal.clients;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Rule;
import whorl.model.ValueKind;

/**
 * The rules about the build's web client ID. They exclude each other, so {@link WebClientVerdict} decides among them.
 */
public final class WebClient implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        // That a client is not recorded matters no more once Google has said that it is gone.
        return context.webClient().findings().stream()
                .filter(finding -> finding.rule() != Rule.WEB_CLIENT_UNKNOWN
                        || finding.value(ValueKind.CLIENT_ID)
                                .filter(id -> context.online().client(id).isDeadClient())
                                .isEmpty())
                .toList();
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
