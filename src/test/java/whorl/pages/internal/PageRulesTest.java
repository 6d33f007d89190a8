package whorl.pages.internal;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.model.Branding;
import whorl.model.BrandingBuilder;
import whorl.model.Bytes;
import whorl.model.Finding;
import whorl.model.Progress;
import whorl.model.Unavailable;
import whorl.testing.Facts;

class PageRulesTest {
    private static final String HOME = "https://shop.example.com/app/";
    private static final String POLICY = "https://example.com/legal/privacy";
    private static final String PROSE = "<p>" + "It keeps your notes in step on all your devices. ".repeat(8) + "</p>";
    private static final String LINK = "<a href='" + POLICY + "'>Privacy</a>";
    private static final String GOOD = "<h1>Lantern</h1>" + PROSE + LINK;
    private static final PageReply NO_HOST = new PageReply.Missing("cannot be reached", "Check it.", true);

    private final Map<String, PageReply> site =
            new HashMap<>(Map.of(HOME, html(GOOD), POLICY, html(PROSE + "We keep your Google account's name.")));
    private final List<String> asked = new ArrayList<>();
    private String name = "Lantern";
    private String policy = POLICY;

    private static PageReply html(String text) {
        return new PageReply.Content(new Bytes(text.getBytes(UTF_8)), "text/html");
    }

    private List<Finding> findings() {
        Branding branding = BrandingBuilder.builder(
                        Branding.initial(Facts.shop().registry().requireProject("shop")))
                .name(name)
                .homePage(HOME)
                .privacyPolicy(policy)
                .build();
        Pages pages = url -> {
            asked.add(url);
            return site.getOrDefault(url, NO_HOST);
        };
        return PageRules.check(branding, pages, Progress.NONE).findings();
    }

    private List<String> faults() {
        return findings().stream()
                .map(finding -> finding.subject().substring("shop ".length()))
                .toList();
    }

    private List<String> faultsWith(String url, String page) {
        site.put(url, html(page));
        return faults();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<title>LANTERN™ | Notes</title>",
                "<meta property=og:site_name content=Lantern>",
                "<b>Lan</b>tern",
                "<a>Lantern</a><a>Home</a>",
                "<p>Lanternはメモです",
                "<body hidden>Lantern"
            })
    void theNameMayStandInAnyVisiblePlace(String part) {
        assertThat(faultsWith(HOME, part + PROSE + LINK)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<h1>Lanterns</h1>",
                "<script>Lantern</script>",
                "<!-- Lantern -->",
                "<p hidden>Lantern</p>",
                "<p style='display: none'>Lantern</p>",
                "<p>help@lantern.example</p>"
            })
    void aNameThatPeopleDoNotSeeIsMissing(String part) {
        assertThat(faultsWith(HOME, part + PROSE + LINK)).containsExactly("homePage name");
    }

    @Test
    void theCharsetOfTheReplyIsUsed() {
        name = "Café Noël";
        site.put(
                HOME,
                new PageReply.Content(
                        new Bytes(("Café&nbsp;Noël" + PROSE + LINK).getBytes(UTF_16LE)),
                        "text/html; charset=UTF-16LE"));
        assertThat(faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a href='//EXAMPLE.com:443/legal/privacy#top'>a</a>",
                "<base href='https://example.com/legal/x/'><a href=' ../privacy'>a</a>",
                "<nav hidden>" + LINK + "</nav>"
            })
    void linksAreResolved(String link) {
        assertThat(faultsWith(HOME, "Lantern" + PROSE + link)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a href='/legal/privacy'>a</a>",
                "<a href='" + POLICY + ".html'>a</a>",
                POLICY,
                "<template>" + LINK + "</template>"
            })
    void anotherAddressIsNoLinkToThePolicy(String link) {
        assertThat(faultsWith(HOME, "Lantern" + PROSE + link)).containsExactly("homePage link");
    }

    @Test
    void aPasswordFieldIsAFaultOnlyWithLittleText() {
        assertThat(faultsWith(HOME, "<h1>Welcome back</h1><input type=PASSWORD>"))
                .containsExactly("homePage sign-in");
        assertThat(faultsWith(HOME, GOOD + "<input type=password>")).isEmpty();
    }

    @Test
    void aPageThatScriptsFillInHasOneFinding() {
        String shell = "<div id=app></div><script src=a.js></script><noscript>"
                + "Please turn on JavaScript. ".repeat(5) + "</noscript>";
        assertThat(faultsWith(HOME, shell)).containsExactly("homePage text");
        assertThat(faultsWith(HOME, shell + "<noscript>" + GOOD + "</noscript>"))
                .isEmpty();
        assertThat(faultsWith(POLICY, shell)).containsExactly("privacyPolicy text");
    }

    @Test
    void redirectsAreFollowedUnlessTheyLeadToASignIn() {
        site.put(HOME + "blog-index", html(GOOD));
        site.put(HOME, new PageReply.Redirect("blog-index"));
        assertThat(faults()).isEmpty();
        assertThat(faultsWith(HOME, "<meta http-equiv=Refresh content='0; URL=blog-index'>"))
                .isEmpty();
        for (String target : List.of("/users/sign_in?token=secret", "https://accounts.example.org/?token=secret")) {
            site.put(HOME, new PageReply.Redirect(target));
            assertThat(faults()).containsExactly("homePage sign-in");
            assertThat(findings().toString()).doesNotContain("secret");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {HOME, "http://127.0.0.1/", "http://printer/", "file:///notes"})
    void aLoopOrALocalAddressIsNotFollowed(String target) {
        site.put(HOME, new PageReply.Redirect(target));
        assertThat(faults()).containsExactly("homePage address");
        assertThat(asked).containsOnly(HOME, POLICY).hasSize(target.equals(HOME) ? 7 : 2);
    }

    @Test
    void thePolicyMustStartAndEndOnTheHomePagesDomain() {
        String elsewhere = "https://example.org/privacy";
        site.put(elsewhere, html(PROSE + "Google user data"));
        site.put(POLICY, new PageReply.Redirect(elsewhere));
        assertThat(faults()).containsExactly("privacyPolicy domain");
        policy = elsewhere;
        assertThat(faultsWith(HOME, GOOD.replace(POLICY, elsewhere))).containsExactly("privacyPolicy domain");
    }

    @Test
    void googlesOtherProductsAreNotUserData() {
        String analytics = PROSE + "We use Google Analytics for your account. Google sets a cookie. ";
        assertThat(faultsWith(POLICY, PROSE + "Write to us@gmail.com")).containsExactly("privacyPolicy user-data");
        assertThat(faultsWith(POLICY, analytics)).containsExactly("privacyPolicy user-data");
        assertThat(faultsWith(POLICY, analytics + "If you sign in with Google, we keep your name."))
                .isEmpty();
        assertThat(faultsWith(POLICY, PROSE + "Tallennamme Google-tilisi nimen."))
                .isEmpty();
    }

    @Test
    void aPageThatCannotBeReadIsUnproven() {
        for (String page : List.of("%PDF-1.7", "<b>".repeat(100_001))) {
            site.put(POLICY, html(page));
            assertThat(findings()).singleElement().matches(Finding::unproven);
        }
    }

    @Test
    void oneHostThatIsNotFoundIsAFindingAndAllAreNoNetwork() {
        site.remove(POLICY);
        assertThat(faults()).containsExactly("privacyPolicy address");
        site.clear();
        assertThatThrownBy(this::faults).isInstanceOf(Unavailable.class);
    }
}
