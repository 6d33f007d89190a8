package whorl.check.internal.engine;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import whorl.check.Counted;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.IosClientChoice;
import whorl.check.internal.context.WebClientVerdict;
import whorl.model.App;
import whorl.model.BuildCheck.Link;
import whorl.model.BuildCheck.State;
import whorl.model.BuildCheck.Step;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.IosBuild;
import whorl.model.Outcome;
import whorl.model.Platform;
import whorl.model.Rule;
import whorl.model.Severity;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.model.ValueKind;
import whorl.model.internal.BrowserOnly;

/** Sums a check up as the four links that sign-in needs. A link is OK only if it was seen to hold. */
record Chain(CheckContext context, List<Finding> findings, List<Gap> gaps) {
    List<Link> links() {
        WebClientVerdict web = context.webClient();
        return List.of(
                link(Step.BUILD, !context.packageName().equals(SourceVariant.UNKNOWN_ID), context.packageName()),
                certificate(),
                vouched(context.build() instanceof IosBuild ? iosClient() : registration()),
                vouched(link(Step.WEB_CLIENT, web.holds(), webClientDetail(web))));
    }

    /** Once Google was asked, a link says who vouches for it, and since when. */
    private Link vouched(Link link) {
        return context.online().areAsked()
                ? new Link(link.step(), link.state(), link.detail() + new Voucher(context).of(link))
                : link;
    }

    /** Where the app's own client is in order, the link can still break at a site or server. */
    private String webClientDetail(WebClientVerdict web) {
        Set<Rule> outside =
                EnumSet.of(Rule.AUDIENCE_REFUSED, Rule.WEB_CLIENT_WRONG_TYPE, Rule.WEB_CLIENT_WRONG_PROJECT);
        return findings.stream()
                .filter(finding -> web.findings().isEmpty()
                        && outside.contains(finding.rule())
                        && web.taken().stream().noneMatch(own -> Objects.equals(own.location(), finding.location())))
                .findFirst()
                .map(finding -> (finding.rule() == Rule.AUDIENCE_REFUSED
                                ? "refused by the server at "
                                : "wrong in the site at ")
                        + finding.location())
                .orElseGet(web::detail);
    }

    private Link certificate() {
        List<Counted> counted = context.counted();
        String detail;
        if (context.build().platform() == Platform.IOS) {
            detail = "not needed on iOS";
        } else if (context.flows().areTheOnlySignIn()) {
            return link(Step.CERTIFICATE, false, BrowserOnly.DETAIL);
        } else if (counted.isEmpty()) {
            detail = "none known";
        } else {
            detail = counted.size() == 1
                    ? counted.get(0).fingerprint().brief()
                    : Texts.count(counted.size(), "certificate");
        }
        return link(Step.CERTIFICATE, !counted.isEmpty(), detail);
    }

    private Link registration() {
        App app = context.app();
        if (app == null) {
            return link(Step.REGISTRATION, false, "not in the registry");
        }
        if (context.flows().areTheOnlySignIn()) {
            return link(Step.REGISTRATION, context.webClient().holds(), "in " + app.project());
        }
        List<Counted> counted = context.counted();
        long registered = counted.stream()
                .filter(certificate -> !context.evidence(certificate).isEmpty())
                .count();
        boolean allKnown =
                !counted.isEmpty() && findings.stream().noneMatch(finding -> finding.rule() == Rule.PLAY_KEY_UNKNOWN);
        String detail;
        if (registered == 0) {
            detail = allKnown ? "not in " + app.project() : "needs the certificate";
        } else {
            detail = (registered == counted.size() ? "" : registered + " of " + counted.size() + " ") + "in "
                    + app.project();
        }
        return link(Step.REGISTRATION, allKnown && registered == counted.size(), detail);
    }

    private Link iosClient() {
        App app = context.app();
        if (app == null) {
            return link(Step.REGISTRATION, false, "not in the registry");
        }
        IosClientChoice choice = context.iosClient();
        boolean seen = (choice.client() != null || choice.byBrowser())
                && findings.stream()
                        .noneMatch(finding -> finding.rule() == Rule.CONFIG_FILE_MISSING && finding.unproven());
        return link(Step.REGISTRATION, seen, seen ? "in " + app.project() : "no client found");
    }

    private Link link(Step step, boolean checked, String detail) {
        List<Finding> own =
                findings.stream().filter(finding -> stepOf(finding) == step).toList();
        return new Link(step, state(step, own, checked), detail);
    }

    /** Any of the app's clients can be gone. */
    private static Step stepOf(Finding finding) {
        return finding.rule() == Rule.CLIENT_NOT_LIVE
                        && finding.value(ValueKind.WEB_CLIENT_ID).isPresent()
                ? Step.WEB_CLIENT
                : finding.rule().step();
    }

    private State state(Step step, List<Finding> own, boolean checked) {
        if (Outcome.of(own) == Outcome.BROKEN) {
            return State.BROKEN;
        }
        if (gaps.stream().anyMatch(gap -> gap.step() == step)
                || own.stream()
                        .anyMatch(finding -> finding.unproven()
                                && (finding.severity() == Severity.ERROR
                                        || finding.rule() == Rule.SIGNING_KEY_UNKNOWN))) {
            return State.UNCHECKED;
        }
        if (!own.isEmpty()) {
            return State.WARNING;
        }
        return checked ? State.OK : State.UNCHECKED;
    }
}
