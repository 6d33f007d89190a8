package whorl.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.branding.Locales;
import whorl.google.Backoff;
import whorl.google.credentials.internal.CredentialsFile;
import whorl.google.internal.online.Replies;
import whorl.google.token.Jwt;
import whorl.importer.DocumentReader;
import whorl.importer.Import;
import whorl.importer.SheetChoices;
import whorl.io.Config;
import whorl.io.FileAccess;
import whorl.io.internal.ProjectSettings;
import whorl.io.internal.SettingsWriter;
import whorl.links.android.AndroidResolver;
import whorl.links.android.Approvals;
import whorl.links.android.Filters;
import whorl.links.apple.AppleResolver;
import whorl.links.apple.Association;
import whorl.links.apple.AssociationFile;
import whorl.links.apple.IosApp;
import whorl.links.assetlinks.AssetLinks;
import whorl.links.assetlinks.AssetLinksFile;
import whorl.links.overlap.AndroidOverlaps;
import whorl.links.overlap.AppleOverlaps;
import whorl.links.overlap.IdPatterns;
import whorl.model.AndroidBuild;
import whorl.model.Branding;
import whorl.model.BrandingBuilder;
import whorl.model.Bytes;
import whorl.model.InputException;
import whorl.model.LinkFilter;
import whorl.model.Progress;
import whorl.model.internal.online.Reply;
import whorl.pages.internal.PageReply;
import whorl.pages.internal.PageRules;
import whorl.testing.ErrorAddress;
import whorl.testing.Facts;
import whorl.testing.Links;
import whorl.testing.TestCredentials;
import whorl.testing.TestOnline;
import whorl.workspace.Troubleshooter;

/** Damages each text format, and then uses what was read as the commands do. */
final class TextTargets {
    private static final String LINK = "https://a.example:443/a%20b/c.pdf?q=1&r=2#x";
    private static final List<String> PATTERNS = List.of("/a.*/c\\.pdf", "/[^/]+/[a-c]{1,3}.*", "/a*b*", "/a b");
    private static final List<String> ERRORS = List.of(
            "10-16 10:16:01.120 12500 12501 E flutter: PlatformException(sign_in_failed, w.b: 10: , null, null)",
            "Error 400: redirect_uri_mismatch\nRequest details: redirect_uri=https://a.example:443/cb",
            "origin_mismatch client_id=1-a.apps.googleusercontent.com&redirect_uri=storagerelay%3A%2F%2Fhttp%2Fa%3A1",
            "Error Domain=com.google.GIDSignIn Code=-5 {\"code\":\"16\"} [28444]");
    private final Map<String, Consumer<Random>> targets = new LinkedHashMap<>();

    TextTargets(Scratch scratch) {
        Samples.imports()
                .forEach((name, seed) -> targets.put(
                        name,
                        random -> new Import(
                                        List.of(Scratch.read(scratch.write(utf8(Mutations.of(seed, random))))),
                                        "shop",
                                        Facts.APP,
                                        null)
                                .preview(Facts.shop().registry())));
        targets.put(
                "config.properties",
                random -> new Config(scratch.write(utf8(Mutations.of(Samples.CONFIG, random)))).path("links.mirror"));
        String tokens = "http://127.0.0.1/token";
        Map.of(
                        "service account",
                        TestCredentials.serviceAccount(tokens),
                        "authorized_user",
                        TestCredentials.user(tokens))
                .forEach((name, seed) -> targets.put(
                        name,
                        random -> CredentialsFile.parse(
                                utf8(Mutations.of(seed, random)), name, null, tokens, Backoff.USUAL)));
        Path locales = scratch.file().resolveSibling("locales");
        targets.put("locale file", random -> {
            FileAccess.write(locales.resolve("de.properties"), utf8(Mutations.of(Samples.LOCALE, random)));
            assertThat(new Locales(locales).find("de").texts()).isNotEmpty();
        });
        targets.put("Google's replies", TextTargets::googleReplies);
        targets.put("assetlinks.json", TextTargets::assetLinks);
        targets.put("apple-app-site-association", TextTargets::association);
        targets.put("intent filters", TextTargets::filters);
        targets.put(
                "deep-link IDs",
                random -> IdPatterns.find(
                        List.of(List.of(Mutations.of("item/*/?", random))), List.of(Mutations.of("item/a*", random))));
        targets.put("web page", TextTargets::webPage);
        targets.put("JWT", TextTargets::token);
        targets.put("sign-in error", TextTargets::signInError);
        targets.put("address of an error page", TextTargets::errorAddress);
        targets.put("rows of a sheet", TextTargets::sheetRows);
        targets.put("edit of whorl.toml", random -> editSettings(scratch, random));
    }

    Map<String, Consumer<Random>> all() {
        return targets;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static void sheetRows(Random random) {
        String clean = "Our keys\n\nProject;Package;Debug SHA-1;Release SHA-1;Client ID;Notes\nshop;%s;%s;%s;%s;new\n"
                .formatted(Facts.APP, Samples.KEY.sha1(), Samples.KEY.sha1(), Facts.WEB);
        SheetChoices choices = new SheetChoices(Map.of(), Set.of(), random.nextBoolean());
        new DocumentReader(new BuildReader(null, Progress.NONE), Passwords.NONE, Facts.CLOCK)
                .readSheet("keys.csv", utf8(Mutations.of(clean, random)))
                .ifPresent(sheet -> sheet.read(choices).requireDocument());
    }

    /** The edit takes effect, or the file stays as it was. */
    private static void editSettings(Scratch scratch, Random random) {
        String clean =
                "strict = true\n[variants.release] # ours\nskip = false\n[variants.\"*Debug\"]\nchannel = 'play'\n";
        byte[] before = utf8(Mutations.of(clean, random));
        Path file = scratch.write(before);
        Predicate<ProjectSettings> skips = settings -> settings.of("app", "release")
                .filter(variant -> Boolean.TRUE.equals(variant.skip()))
                .isPresent();
        try {
            SettingsWriter.set(file, List.of("release"), "skip", "true", skips);
        } catch (InputException e) {
            assertThat(file).hasBinaryContent(before);
            throw e;
        }
        assertThat(file).content(StandardCharsets.UTF_8).containsPattern("skip\\W*=\\s*true");
    }

    /** No damaged refusal may read as a yes. */
    private static void googleReplies(Random random) {
        String body = Mutations.of(TestOnline.error("INVALID_CERT_HASH : No.", "API_KEY_INVALID"), random);
        int status = List.of(200, 400, 403).get(random.nextInt(3));
        assertThat(List.of(
                        Replies.ofProject(status, body, "111"),
                        Replies.ofProvider(status, body),
                        Replies.ofVerification(status, body),
                        Replies.ofAuthorization(
                                302,
                                Mutations.of(TestOnline.errorPage("deleted_client"), random),
                                "https://accounts.example/auth")))
                .doesNotContain(Reply.YES);
    }

    private static void assetLinks(Random random) {
        String text = Mutations.of(
                random.nextInt(5) == 0
                        ? Samples.json("[{'include':'https://b.example/more.json?a'}]")
                        : Samples.ASSET_LINKS,
                random);
        AssetLinks file = AssetLinks.fetch("a.example", Samples.serving(text));
        assertThat(List.of(file.check(), file.check(Facts.APP, List.of(Samples.KEY.sha256()))))
                .doesNotContainNull();
        compare(Links.appLink("a.example"), Samples.approving(file.dynamicRules(Facts.APP)), LINK);
        AssetLinksFile.generate(Map.of(Facts.APP, List.of(Samples.KEY.sha256())), new Bytes(utf8(text)));
    }

    private static void association(Random random) {
        String text = Mutations.of(Samples.ASSOCIATION, random);
        Association file = Association.fetch("a.example", Samples.serving(text));
        assertThat(List.of(file.check(), file.check(Facts.APP, "ABCDE12345"), AppleOverlaps.check(file)))
                .doesNotContainNull();
        AppleResolver phone = new AppleResolver(List.of(new IosApp(Facts.APP, null)), host -> file);
        phone.resolve(Mutations.of(LINK, random));
        AssociationFile.generate(Map.of("ABCDE12345.com.example.new", List.of("/new")), new Bytes(utf8(text)));
    }

    private static void filters(Random random) {
        LinkFilter.Match match = new LinkFilter.Match(
                Mutations.pick(List.of(LinkFilter.Form.values()), random),
                Mutations.of(Mutations.pick(PATTERNS, random), random));
        Links filter = Links.appLink(random.nextInt(4) == 0 ? Mutations.of("*.a.example", random) : "a.example");
        compare(
                switch (random.nextInt(4)) {
                    case 0 -> filter.ssp(match.form(), match.text());
                    case 1 ->
                        filter.group(
                                true,
                                new LinkFilter.Condition(
                                        Mutations.pick(List.of(LinkFilter.Part.values()), random), match));
                    default -> filter.path(match.form(), match.text());
                },
                Samples.approving(List.of()),
                Mutations.of(LINK, random));
    }

    private static void compare(Links filter, Approvals approvals, String link) {
        AndroidBuild app = Links.app(Facts.APP, filter);
        List<AndroidBuild> both = List.of(app, Links.app("com.example.two", Links.appLink("a.example", "/a")));
        assertThat(List.of(
                        Filters.check(app),
                        AndroidOverlaps.deadPatterns(app),
                        AndroidOverlaps.check(both, Filters.NEWEST, approvals)))
                .doesNotContainNull();
        new AndroidResolver(both, Filters.NEWEST, approvals).resolve(link);
    }

    private static void signInError(Random random) {
        String text = Mutations.of(Mutations.pick(ERRORS, random), random);
        assertThat(new Troubleshooter(Facts.shop().registry(), List.of())
                        .explain(new Troubleshooter.Request(text, null, null, null))
                        .causes())
                .isNotEmpty();
    }

    private static void errorAddress(Random random) {
        byte[] message = ErrorAddress.message(
                Mutations.pick(List.of("redirect_uri_mismatch", "invalid_request"), random), "redirect_uri", LINK);
        assertThat(new Troubleshooter(Facts.shop().registry(), List.of())
                        .explainWithoutApp(ErrorAddress.of(Mutations.of(message, random)))
                        .causes())
                .isNotEmpty();
    }

    private static void webPage(Random random) {
        String clean =
                "<meta charset=utf-8><meta http-equiv=refresh content='0;url=/'><base href='/a/'><title>Shop</title><noscript>JavaScript</noscript>"
                        + "<p style='display:none'>a</p><h1>Shop</h1><p>We keep your Google account's name. Google Analytics counts visits.</p><a href='../p%20q?r#s'>Privacy</a>";
        PageReply page = new PageReply.Content(
                new Bytes(utf8(Mutations.of(clean, random))), Mutations.of("text/html; charset=utf-8", random));
        Branding branding = BrandingBuilder.builder(
                        Branding.initial(Facts.shop().registry().requireProject("shop")))
                .name(Mutations.of("Shop", random))
                .homePage("https://a.example/")
                .privacyPolicy(Mutations.of(LINK, random))
                .build();
        PageRules.Result result = PageRules.check(branding, url -> page, Progress.NONE);
        assertThat(result.findings().size() + result.notes().size()).isGreaterThanOrEqualTo(2);
    }

    private static void token(Random random) {
        Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
        String claims = Mutations.of(
                Samples.json("{'iss':'accounts.google.com','aud':['a','b'],'exp':1900000000.5,'iat':'1'}"), random);
        String token = base64.encodeToString(utf8("{\"alg\":\"RS256\"}")) + "." + base64.encodeToString(utf8(claims))
                + ".c2ln";
        Jwt jwt = Jwt.parse(random.nextInt(4) == 0 ? Mutations.of(token, random) : token);
        assertThat(List.of(jwt.audiences(), jwt.time("exp"), jwt.time("iat"), jwt.isFrom("a")))
                .doesNotContainNull();
    }
}
