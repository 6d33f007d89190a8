package whorl.pages.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.links.SiteFiles;
import whorl.model.Address;
import whorl.model.Branding;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Progress;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.Unavailable;

/** What Google's brand review would refuse in the home page and the privacy policy. */
public final class PageRules {
    /** The notes say what was read, and what was not. */
    public record Result(List<Finding> findings, List<String> notes) {}

    private enum Kind {
        HOME("homePage", "home page"),
        POLICY("privacyPolicy", "privacy policy");

        final String field;
        final String title;

        Kind(String field, String title) {
            this.field = field;
            this.title = title;
        }
    }

    private final Branding branding;
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private PageRules(Branding branding) {
        this.branding = branding;
    }

    /** Throws {@link Unavailable} if no host could be reached. */
    public static Result check(Branding branding, Pages pages, Progress progress) {
        PageRules rules = new PageRules(branding);
        Optional<Visit> home = rules.address(Kind.HOME, branding.homePage()).map(url -> Visit.of(url, pages));
        progress.report(1, 2);
        Optional<Visit> policy =
                rules.address(Kind.POLICY, branding.privacyPolicy()).map(url -> Visit.of(url, pages));
        progress.report(2, 2);
        List<Visit> visits = Stream.concat(home.stream(), policy.stream()).toList();
        if (!visits.isEmpty() && visits.stream().allMatch(Visit::offline)) {
            throw new Unavailable(SiteFiles.OFFLINE);
        }
        home.flatMap(visit -> rules.readable(Kind.HOME, visit)).ifPresent(page -> {
            rules.name(page);
            policy.ifPresent(visit -> rules.link(page, visit.start()));
        });
        policy.ifPresent(visit -> {
            home.ifPresent(other -> rules.domain(other, visit));
            rules.readable(Kind.POLICY, visit).ifPresent(rules::userData);
        });
        return new Result(List.copyOf(rules.findings), List.copyOf(rules.notes));
    }

    /** An address that is malformed has its finding from brand-link. */
    private Optional<String> address(Kind kind, @Nullable String url) {
        Optional<String> normal = Optional.ofNullable(url).flatMap(PageAddresses::normal);
        if (normal.isEmpty()) {
            notes.add("The " + kind.title + " was not checked, since the brand has no web address for it.");
        }
        return normal;
    }

    /** The page, unless it has a fault that makes its words beside the point. */
    private Optional<Page> readable(Kind kind, Visit visit) {
        String it = "The " + kind.title + " " + visit.shown() + " ";
        String open = "Let anyone read it, with no sign-in or bot check. Put the sign-in on a page of its own.";
        Page page = visit.page();
        if (visit.reply() instanceof PageReply.Missing missing) {
            findings.add(finding(kind, "address", it + missing.cause() + ".", missing.fix()));
        } else if (visit.reply() instanceof PageReply.SignIn signIn) {
            findings.add(finding(kind, "sign-in", it + "is not public: it " + signIn.cause() + ".", open));
        } else if (visit.reply() instanceof PageReply.Unread unread) {
            findings.add(finding(
                            kind,
                            "unread",
                            it + "was not checked: it " + unread.cause() + ".",
                            "Serve it as a plain HTML page, or read it yourself against Google's requirements.")
                    .withUnproven(true));
        } else if (page != null && page.isOnlySignIn()) {
            findings.add(
                    finding(kind, "sign-in", it + "is only a sign-in: it has a password field and little text.", open));
        } else if (page != null && page.isNearlyEmpty()) {
            findings.add(finding(
                    kind,
                    "text",
                    it + "has next to no text" + (page.hasScripts() ? " without JavaScript." : "."),
                    "Put its text and links into the HTML that the server sends."));
        } else {
            notes.add("Whorl read the " + kind.title + " " + PageAddresses.withoutQuery(visit.end()) + ".");
            return Optional.ofNullable(page);
        }
        return Optional.empty();
    }

    private void name(Page home) {
        String name = branding.name();
        if (name != null && !PageText.names(home.namingTexts(), name)) {
            findings.add(finding(
                    Kind.HOME,
                    "name",
                    "The home page " + PageAddresses.withoutQuery(home.url())
                            + " does not show the consent screen's name " + Texts.quote(name) + "."
                            + (home.title().isEmpty() ? "" : " Its title is " + Texts.quote(home.title()) + "."),
                    "Write the name on the page, spelt the same, or change it on the consent screen."));
        }
    }

    private void link(Page home, String policy) {
        if (home.links().contains(policy)) {
            return;
        }
        String near = home.links().stream()
                .filter(link -> loosely(link).equals(loosely(policy))
                        || Texts.lower(Address.parse(link).path()).contains("privacy"))
                .min(Comparator.comparing(link -> !loosely(link).equals(loosely(policy))))
                .orElse(null);
        findings.add(finding(
                        Kind.HOME,
                        "link",
                        "The home page " + PageAddresses.withoutQuery(home.url())
                                + " does not link the privacy policy by its registered address, " + policy + ".",
                        "Link exactly that address, or register the one that the page links.")
                .withValue("Link", policy)
                .withWrong(near));
    }

    private static String loosely(String url) {
        return Texts.lower(PageAddresses.withoutQuery(url)).replaceAll("^https?://(www\\.)?|(/index)?\\.html$|/$", "");
    }

    private void domain(Visit home, Visit policy) {
        String own = PageAddresses.domain(home.start());
        // A site that has moved as a whole takes its policy along.
        boolean endsAtHome =
                Stream.of(own, PageAddresses.domain(home.end())).anyMatch(PageAddresses.domain(policy.end())::equals);
        if (!PageAddresses.domain(policy.start()).equals(own) || !endsAtHome) {
            findings.add(finding(
                    Kind.POLICY,
                    "domain",
                    "The privacy policy " + policy.shown() + " is on another domain than the home page, " + own + ".",
                    "Publish the policy under " + own + ", and register that address."));
        }
    }

    private void userData(Page policy) {
        if (!PageText.mentionsGoogleUserData(policy.text())) {
            findings.add(finding(
                    Kind.POLICY,
                    "user-data",
                    "The privacy policy " + PageAddresses.withoutQuery(policy.url())
                            + " never mentions Google user data.",
                    "Say which data the app gets from a person's Google account, and how it uses, stores"
                            + " and shares it."));
        }
    }

    private Finding finding(Kind kind, String aspect, String cause, String fix) {
        return new Finding(
                        Rule.BRAND_PAGE,
                        branding.project() + " " + kind.field + " " + aspect,
                        cause,
                        "Google does not verify the brand, so people see a domain in place of the name and logo.",
                        fix)
                .withPage(GooglePages.branding(branding.project()));
    }
}
