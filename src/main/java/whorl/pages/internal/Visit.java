package whorl.pages.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.links.site.Origins;
import whorl.model.Address;
import whorl.model.Domains;
import whorl.model.Progress;

/**
 * Where opening an address ends, after its redirects.
 *
 * @param page null unless the last reply is content that could be read
 */
record Visit(
        String start, String end, PageReply reply, @Nullable Page page) {
    private static final int MOST_REDIRECTS = 5;
    private static final String LINK_DIRECTLY =
            "Serve the page at the consent screen's address, or register the address that has it.";

    static Visit of(String start, Pages pages) {
        String url = start;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            Visit step = once(start, url, pages);
            if (!(step.reply() instanceof PageReply.Redirect redirect)) {
                return step;
            }
            String next = PageAddresses.resolve(url, redirect.location()).orElse(null);
            if (next == null || !mayFollow(url, next)) {
                return new Visit(
                        start,
                        url,
                        new PageReply.Missing("redirects to an address that is not public", LINK_DIRECTLY, false),
                        null);
            }
            if (PageAddresses.isSignIn(next) && !PageAddresses.isSignIn(start)) {
                return new Visit(
                        start,
                        url,
                        new PageReply.SignIn("redirects to the sign-in at " + PageAddresses.withoutQuery(next)),
                        null);
            }
            url = next;
        }
        return new Visit(
                start,
                start,
                new PageReply.Missing("redirects more than " + MOST_REDIRECTS + " times", LINK_DIRECTLY, false),
                null);
    }

    private static Visit once(String start, String url, Pages pages) {
        Progress.stopIfCancelled();
        PageReply reply = pages.get(url);
        if (!(reply instanceof PageReply.Content content)) {
            return new Visit(start, url, reply, null);
        }
        Optional<String> unreadable = Page.unreadable(content);
        if (unreadable.isPresent()) {
            return new Visit(start, url, new PageReply.Unread(unreadable.get()), null);
        }
        Page page = Page.parse(url, content);
        return page.refreshTarget()
                .map(target -> new Visit(start, url, new PageReply.Redirect(target), null))
                .orElseGet(() -> new Visit(start, url, reply, page));
    }

    /** A site must not send Whorl to an IP address or a local name, which Google could not reach either. */
    private static boolean mayFollow(String from, String to) {
        Address target = Address.parse(to);
        return Origins.of(target).equals(Origins.of(Address.parse(from))) || Domains.hasPublicSuffix(target.hostName());
    }

    /** Whether no server answered at all, which may be this computer's fault. */
    boolean offline() {
        return start.equals(end) && reply instanceof PageReply.Missing missing && missing.offline();
    }

    /** The address, for the start of a sentence. */
    String shown() {
        return start.equals(end) ? start : start + ", which leads to " + PageAddresses.withoutQuery(end) + ",";
    }
}
