package whorl.check.internal.engine;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.OnlineFacts;
import whorl.model.BuildCheck;
import whorl.model.Client;
import whorl.model.Entry;
import whorl.model.Source;
import whorl.model.internal.online.Reply;

/** Says whether Google or a file vouches for a link of the chain, as the end of its detail. */
record Voucher(CheckContext context) {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    String of(BuildCheck.Link link) {
        OnlineFacts online = context.online();
        boolean web = link.step() == BuildCheck.Step.WEB_CLIENT;
        String when = TIME.format(context.now());
        if (web ? online.confirmWebClient() : online.confirmRegistration()) {
            return "; Google confirmed it on " + when;
        }
        if (link.state() == BuildCheck.State.OK || link.state() == BuildCheck.State.WARNING) {
            return (web ? webSources() : registrationSources())
                    .max(Comparator.comparing(Source::date))
                    .map(source -> "; from " + source.describe(context.now()))
                    .orElse("");
        }
        return said(web).map(words -> "; " + words + " on " + when).orElse("");
    }

    /** What Google said of a link that it could not confirm. */
    private Optional<String> said(boolean web) {
        OnlineFacts online = context.online();
        List<Reply> replies = web
                ? context.webClient().taken().stream()
                        .map(found -> online.client(found.id()))
                        .toList()
                : online.callers().stream()
                        .map(caller -> online.listing(caller.sha1()))
                        .toList();
        if (replies.stream().anyMatch(reply -> reply.isDeadClient() || reply.isNotListed())) {
            return Optional.of(web ? "gone at Google" : "not in Firebase's list");
        }
        boolean allYes = !replies.isEmpty() && replies.stream().allMatch(reply -> reply == Reply.YES);
        return Optional.of(web ? "live at Google" : "in Firebase's list").filter(words -> allYes);
    }

    private Stream<Source> webSources() {
        return context.webClient().taken().stream()
                .flatMap(found -> context.registry().entry(Client.ref(found.id())).stream())
                .map(Entry::source);
    }

    private Stream<Source> registrationSources() {
        List<Source> ofKeys = context.counted().stream()
                .flatMap(certificate -> context.evidence(certificate).stream())
                .map(known -> known.evidence().source())
                .toList();
        return ofKeys.isEmpty() ? Stream.ofNullable(context.app()).map(context.registry()::sourceOf) : ofKeys.stream();
    }
}
