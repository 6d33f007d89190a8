package whorl.model.internal;

import java.util.List;
import whorl.model.BuildCheck;
import whorl.model.ClientIdUse;
import whorl.model.Names;
import whorl.model.Platform;

/**
 * The client that an app's ID token is made out to. It follows from the uses of the app's client IDs, so a stored check
 * has it too.
 *
 * @param clientIds one ID, or several where the app holds one for each environment or flow; none if it is not known
 */
public record TokenAudience(Kind kind, List<String> clientIds) {
    private static final TokenAudience NOT_KNOWN = new TokenAudience(Kind.UNKNOWN, List.of());

    /** Which of the app's clients it is. */
    public enum Kind {
        WEB_CLIENT("the web client"),
        IOS_CLIENT("the iOS client"),
        BROWSER_CLIENT("the browser flow's client"),
        UNKNOWN("not known");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }
    }

    public static TokenAudience of(BuildCheck check) {
        TokenAudience audience = of(check.platform(), check.clientIds());
        boolean mayNameWebClient = check.gaps().stream().anyMatch(gap -> gap.step() == BuildCheck.Step.WEB_CLIENT);
        return audience.kind == Kind.IOS_CLIENT && mayNameWebClient ? NOT_KNOWN : audience;
    }

    public static TokenAudience of(Platform platform, List<ClientIdUse> uses) {
        List<String> web = with(uses, ClientIdUse.Use.WEB_CLIENT);
        if (!web.isEmpty()) {
            return ifWellFormed(Kind.WEB_CLIENT, web);
        }
        List<String> browser = with(uses, ClientIdUse.Use.BROWSER_FLOW);
        List<String> ios = with(uses, ClientIdUse.Use.IOS_CLIENT);
        if (platform == Platform.IOS && !ios.isEmpty()) {
            // An ID that nothing explains may be passed as the web client.
            return with(uses, ClientIdUse.Use.UNKNOWN).isEmpty() ? ifWellFormed(Kind.IOS_CLIENT, ios) : NOT_KNOWN;
        }
        return browser.isEmpty() ? NOT_KNOWN : ifWellFormed(Kind.BROWSER_CLIENT, browser);
    }

    /** Google makes out no token to a placeholder. */
    private static TokenAudience ifWellFormed(Kind kind, List<String> ids) {
        return ids.stream().allMatch(id -> Names.numberInClientId(id).isPresent())
                ? new TokenAudience(kind, ids)
                : NOT_KNOWN;
    }

    private static List<String> with(List<ClientIdUse> uses, ClientIdUse.Use use) {
        return uses.stream()
                .filter(each -> each.use() == use)
                .map(ClientIdUse::id)
                .distinct()
                .toList();
    }

    public boolean isKnown() {
        return kind != Kind.UNKNOWN;
    }

    /** As words that follow "The token's audience is". */
    public String phrase() {
        return isKnown() ? kind.phrase + " " + String.join(" or ", clientIds) : kind.phrase;
    }
}
