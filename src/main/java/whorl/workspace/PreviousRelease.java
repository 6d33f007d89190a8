package whorl.workspace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.check.Counted;
import whorl.links.SiteUse;
import whorl.links.android.Filters;
import whorl.links.apple.IosApp;
import whorl.links.overlap.AndroidOverlaps;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.ClientIdUse;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.InputException;
import whorl.model.IosBuild;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.ReleaseSummary;
import whorl.model.Rule;
import whorl.model.Texts;

/** The release that a build is compared with: its check and, if it is at hand, the build itself. */
public record PreviousRelease(BuildCheck check, @Nullable Build build) {
    /** On Play both go out under Play's key, whatever signed the upload. */
    static PreviousRelease of(Build build, Channel next, Function<ChosenBuild, BuildCheck> checker) {
        return new PreviousRelease(checker.apply(ChosenBuild.of(build, next == Channel.PLAY ? next : null)), build);
    }

    static ReleaseSummary summarise(ChosenBuild chosen, List<Counted> counted) {
        List<String> hosts = SiteUse.LINKS.hostsOf(chosen.build(), Filters.NEWEST);
        List<ReleaseSummary.CertificateUse> certificates = counted.stream()
                .map(each -> new ReleaseSummary.CertificateUse(each.sha1(), each.sha256(), each.use()))
                .toList();
        if (chosen.build() instanceof AndroidBuild android) {
            boolean ownKey = chosen.channel() == Channel.DIRECT || chosen.channel() == Channel.DEBUG;
            return new ReleaseSummary(
                    android.versionCode(),
                    certificates,
                    !ownKey
                            ? List.of()
                            : android.signing().signers().stream()
                                    .map(signer -> signer.certificate().sha256())
                                    .toList(),
                    null,
                    hosts,
                    android.filters().stream()
                            .filter(Filters::takesLinks)
                            .flatMap(filter -> filter.schemes().stream())
                            .filter(scheme -> !Filters.isWeb(scheme))
                            .distinct()
                            .toList(),
                    chosen.fileStamp());
        }
        IosBuild ios = (IosBuild) chosen.build();
        String appId = IosApp.of(ios).appId();
        return new ReleaseSummary(
                0,
                certificates,
                List.of(),
                appId.equals(ios.packageName()) ? null : appId.split("\\.", 2)[0],
                hosts,
                ios.urlSchemes(),
                chosen.fileStamp());
    }

    /** The next release's check, with what people would lose or be refused, and what has changed. */
    BuildCheck compare(BuildCheck next, Build nextBuild, Registry registry) {
        ReleaseSummary old = check.summary();
        ReleaseSummary now = requireNonNull(next.summary());
        if (old == null) {
            throw new InputException("that check was made by an earlier version of Whorl, which kept too little to"
                    + " compare; check its build again");
        }
        if (check.platform() != next.platform()) {
            throw new InputException(check.file() + ": this is a build for "
                    + check.platform().title() + ", so it cannot be the previous release of " + next.file());
        }
        boolean bothOnPlay = check.channel() == Channel.PLAY && next.channel() == Channel.PLAY;
        boolean keysKnown = next.platform() == Platform.IOS
                || bothOnPlay
                || (!old.certificates().isEmpty() && !now.certificates().isEmpty());
        List<Finding> findings = Stream.concat(
                        refusal(old, next, now, keysKnown && !bothOnPlay).stream(),
                        lostLink(old, next, now, nextBuild).stream())
                .toList();
        List<Gap> gaps = keysKnown
                ? List.of()
                : List.of(new Gap(
                        BuildCheck.Step.CERTIFICATE,
                        "Whether devices accept it over " + check.title()
                                + " is not known, since the certificate of one of the two is not.",
                        "Record Play's key, or give signed builds."));
        return next.with(registry.judged(findings), gaps)
                .withSummary(now, new BuildCheck.Changes(check.title(), changes(old, next, now)));
    }

    private Optional<Finding> refusal(ReleaseSummary old, BuildCheck next, ReleaseSummary now, boolean byKey) {
        if (!next.platform()
                .canonical(next.packageName())
                .equals(next.platform().canonical(check.packageName()))) {
            return refused(
                    next,
                    "The last release is " + check.packageName() + ", and this one " + next.packageName()
                            + ", so devices take it for another app.",
                    "Build the variant that has the last release's ID.");
        }
        ReleaseSummary.CertificateUse signer =
                old.certificates().stream().findFirst().orElse(null);
        if (byKey
                && signer != null
                && now.certificates().stream().noneMatch(signer::is)
                && now.lineage().stream().noneMatch(hash -> hash.equals(signer.sha256()))) {
            return refused(
                    next,
                    "The last release is signed with " + signer.fingerprint() + ", and this one with "
                            + now.certificates().get(0).fingerprint() + ", with no lineage from the old key.",
                    "Sign with the last release's key, or rotate to the new one with 'apksigner rotate'.");
        }
        if (old.team() != null && now.team() != null && !old.team().equals(now.team())) {
            return refused(
                    next,
                    "The last release has the app ID prefix " + old.team() + ", and this one " + now.team() + ".",
                    "Sign with the same team. After a transfer of the app, accept this finding.");
        }
        return next.variant() == null && now.versionCode() < old.versionCode()
                ? refused(
                        next,
                        "Its version code " + now.versionCode() + " is below the last release's " + old.versionCode()
                                + ".",
                        "Raise versionCode above " + old.versionCode() + ", and rebuild.")
                : Optional.empty();
    }

    private static Optional<Finding> refused(BuildCheck next, String message, String fix) {
        return Optional.of(new Finding(
                Rule.UPDATE_REFUSED,
                next.packageName(),
                message,
                "People who have the app cannot update it; they would have to remove it, and lose its data.",
                fix));
    }

    /** Without the earlier build, only whole hosts and schemes can be compared. */
    private Optional<Finding> lostLink(ReleaseSummary old, BuildCheck next, ReleaseSummary now, Build nextBuild) {
        Optional<String> exact = build instanceof AndroidBuild before && nextBuild instanceof AndroidBuild after
                ? AndroidOverlaps.lostLink(before, after, Filters.NEWEST)
                : Optional.empty();
        return exact.or(() -> old.hosts().stream()
                        .filter(host ->
                                now.hosts().stream().noneMatch(kept -> kept.equals(host) || Filters.covers(kept, host)))
                        .findFirst()
                        .map(host -> "https://" + host.replace("*", "www") + "/"))
                .or(() -> old.schemes().stream()
                        .filter(scheme -> !now.schemes().contains(scheme)
                                && !scheme.startsWith("com.googleusercontent.")
                                && !scheme.isEmpty())
                        .findFirst()
                        .map(scheme -> scheme + "://"))
                .map(url -> new Finding(
                                Rule.LINKS_LOST,
                                next.packageName(),
                                check.title() + " opened " + url + ", and this build does not.",
                                "Such links in old mails, posts and QR codes stop opening the app.",
                                "Put the filter or the associated domain back."
                                        + " If those links are retired, accept this finding.")
                        .withValue("Example link", url));
    }

    private List<String> changes(ReleaseSummary old, BuildCheck next, ReleaseSummary now) {
        Function<ReleaseSummary, List<String>> signers = summary -> summary.certificates().stream()
                .map(each -> each.fingerprint().toString())
                .toList();
        Function<BuildCheck, List<String>> clients = each ->
                each.clientIds().stream().map(ClientIdUse::id).distinct().toList();
        return Stream.of(
                        difference("Signer", signers.apply(old), signers.apply(now)),
                        difference(
                                "Project",
                                Stream.ofNullable(check.project()).toList(),
                                Stream.ofNullable(next.project()).toList()),
                        difference("Client IDs", clients.apply(check), clients.apply(next)),
                        difference("Hosts", old.hosts(), now.hosts()),
                        difference("Schemes", old.schemes(), now.schemes()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> difference(String what, List<String> old, List<String> now) {
        List<String> added = now.stream().filter(each -> !old.contains(each)).toList();
        List<String> gone = old.stream().filter(each -> !now.contains(each)).toList();
        List<String> changes = new ArrayList<>();
        if (!added.isEmpty()) {
            changes.add("now " + Texts.list(added));
        }
        if (!gone.isEmpty()) {
            changes.add("no longer " + Texts.list(gone));
        }
        return changes.isEmpty() ? Optional.empty() : Optional.of(what + ": " + String.join("; ", changes) + ".");
    }
}
