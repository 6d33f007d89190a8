package whorl.check;

import java.util.List;
import whorl.model.App;
import whorl.model.BuildCheck.Link;
import whorl.model.BuildCheck.State;
import whorl.model.BuildCheck.Step;
import whorl.model.Finding;
import whorl.model.IosBuild;
import whorl.model.Rule;
import whorl.model.Texts;

/** Sums findings up as the four links that sign-in needs. */
final class Chain {
    private Chain() {}

    static List<Link> of(Release release, List<Finding> findings) {
        List<Counted> counted = release.counted();
        long registered = counted.stream()
                .filter(certificate -> !release.evidence(certificate).isEmpty())
                .count();
        App app = release.app();
        String webClient = release.build().google().webClientId();
        boolean ios = release.build() instanceof IosBuild;
        String certificates = ios
                ? "no part on iOS"
                : counted.isEmpty()
                        ? "none known"
                        : counted.size() == 1
                                ? counted.get(0).fingerprint().brief()
                                : Texts.count(counted.size(), "certificate");
        String registration = app == null
                ? "package unknown"
                : registered == counted.size()
                        ? "in " + app.project()
                        : registered == 0
                                ? "not in " + app.project()
                                : registered + " of " + counted.size() + " in " + app.project();
        return List.of(
                link(Step.BUILD, true, release.packageName(), findings),
                link(Step.CERTIFICATE, !counted.isEmpty(), certificates, findings),
                link(Step.REGISTRATION, app != null && (ios || !counted.isEmpty()), registration, findings),
                link(
                        Step.WEB_CLIENT,
                        app != null && webClient != null,
                        webClient == null ? "none in the build" : brief(webClient),
                        findings));
    }

    private static String brief(String clientId) {
        return clientId.length() > 20 ? clientId.substring(0, 20) + "…" : clientId;
    }

    private static Link link(Step step, boolean checked, String detail, List<Finding> findings) {
        List<Finding> own = findings.stream()
                .filter(finding -> stepOf(finding.rule()) == step)
                .toList();
        State state = own.stream().anyMatch(finding -> finding.blocks(false))
                ? State.BROKEN
                : !own.isEmpty() ? State.WARNING : checked ? State.OK : State.UNCHECKED;
        return new Link(step, state, detail);
    }

    private static Step stepOf(Rule rule) {
        return switch (rule) {
            case DEBUG_KEY, PUBLIC_TEST_KEY, CERTIFICATE_EXPIRING, PLAY_KEY_UNKNOWN, UPLOAD_KEY_MISMATCH ->
                Step.CERTIFICATE;
            case PACKAGE_NOT_REGISTERED, FINGERPRINT_NOT_REGISTERED, API_KEY_RESTRICTED, IOS_CLIENT_MISMATCH ->
                Step.REGISTRATION;
            case WEB_CLIENT_WRONG_TYPE, WEB_CLIENT_WRONG_PROJECT, WEB_CLIENT_UNKNOWN, WEB_CLIENT_MISSING ->
                Step.WEB_CLIENT;
            default -> Step.BUILD;
        };
    }
}
