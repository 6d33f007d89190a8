package whorl.links.apple;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.links.site.Fetched;
import whorl.model.Address;
import whorl.model.Bytes;
import whorl.model.Finding;
import whorl.model.IosBuild;
import whorl.model.Route;
import whorl.model.Rule;

class AssociationTest {
    private static final String ONE = "ABCDE12345.com.example.one";
    private static final String TWO = "ABCDE12345.com.example.two";
    private static final String BOTH = "{'applinks':{'details':[{'appID':'" + ONE
            + "','paths':['NOT /b','*']},{'appIDs':['" + TWO + "'],'components':[{}]}]}}";

    private static Bytes bytes(String json) {
        return new Bytes(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private static Association read(String json) {
        return Association.fetch("a.example", (url, limit) -> new Fetched.Body(bytes(json), null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'/':'/buy/*'} | /buy | true
            {'/':'/buy/*'} | /buyer | false
            {'/':'/buy/?*'} | /buy/ | false
            {'/':'buy/'} | /buy | true
            {'/':'/*/edit'} | /a/b/edit | true
            {'/':'/A'} | /a | false
            {'/':'/A','caseSensitive':false} | /a | true
            {'/':'/a b','percentEncoded':false} | /a%20b | true
            {'/':'/$(lang)-$(region)/$(kind)'} | /en-GB/tea | true
            {'/':'/$(lang)-$(region)/$(kind)'} | /en-UK/tea | false
            {'?':{'q':'?*'}} | /?r=1 | false
            {'?':{'q':'*'}} | /?r=1 | true
            {'?':{'q':'1'}} | /?q=1&q=2 | false
            {'?':{'q':'1','r':2}} | / | true
            {'?':'q=1'} | /?q=1&r=2 | false
            {'#':'no','exclude':true},{} | /#no | false
            """)
    void matchesComponents(String rules, String rest, boolean taken) {
        Association file = read("{'applinks':{'substitutionVariables':{'kind':['t*']},'details':[{'appID':'" + ONE
                + "','components':[" + rules + "]}]}}");
        assertThat(file.takes(ONE, Address.parse("https://a.example" + rest))).isEqualTo(taken);
    }

    @Property(tries = 300, seed = "7")
    void globAgreesWithARegularExpression(
            @ForAll @Chars({'a', 'b', '*', '?'}) @StringLength(max = 6) String pattern,
            @ForAll @Chars({'a', 'b'}) @StringLength(max = 6) String text) {
        assertThat(new Glob(text, true, new Variables(Map.of())).matches(pattern))
                .isEqualTo(text.matches(pattern.replace("?", ".").replace("*", ".*")));
    }

    @Test
    void manyWildcardsEnd() {
        assertThat(new Glob("a".repeat(300), true, new Variables(Map.of("v", List.of("a", "*a"))))
                        .matches("*$(v)".repeat(100) + "b"))
                .isFalse();
    }

    @Test
    void readsASignedFileAtTheRoot() throws Exception {
        Bytes signed = new Bytes(new CMSSignedDataGenerator()
                .generate(new CMSProcessableByteArray(bytes(BOTH).toArray()), true)
                .getEncoded());
        assertThat(Association.fetch(
                                "a.example",
                                (url, limit) -> url.contains("well-known")
                                        ? new Fetched.Failure("is missing", "Add it.", false)
                                        : new Fetched.Body(signed, null))
                        .appIds())
                .containsExactly(ONE, TWO);
    }

    @Test
    void oneCauseGivesOneFinding() {
        assertThat(read(BOTH).check("com.example.one", null)).isEmpty();
        assertThat(read(BOTH).check("com.example.one", "ZZZZZ99999").get(0).message())
                .contains("another team prefix");
        for (String json : List.of(
                "[]", "{", "{'applinks':{}}", BOTH.replace(ONE, "com.example.one"), BOTH.replace("/b", "$(x)"))) {
            assertThat(read(json).check()).extracting(Finding::rule).containsExactly(Rule.AASA_INVALID);
            assertThat(read(json).check("com.example.one", "ABCDE12345")).isEmpty();
        }
    }

    @Test
    void theFilesOrderDecides() {
        AppleResolver phone =
                new AppleResolver(List.of(new IosApp(TWO, null), new IosApp(ONE, null)), host -> read(BOTH));
        assertThat(phone.resolve("https://a.example/a").app()).isEqualTo(ONE);
        assertThat(phone.resolve("https://a.example/b").app()).isEqualTo(TWO);
    }

    @Test
    void wildcardsAndSchemesComeFromBuilds() {
        AppleResolver phone = new AppleResolver(List.of(app(ONE), app(TWO)), Map.of("a.example", read(BOTH))::get);
        assertThat(phone.resolve("https://x.a.example/a").app()).isEqualTo(ONE);
        assertThat(phone.resolve("https://a.example/a").outcome()).isEqualTo(Route.Outcome.BROWSER);
        assertThat(phone.resolve("player://a").outcome()).isEqualTo(Route.Outcome.CHOOSER);
    }

    @Test
    void developerModeAloneIsNoticedInAReleaseBuild() {
        assertThat(app(
                                ONE,
                                List.of(
                                        "applinks:a.example?mode=developer",
                                        "applinks:b.example?mode=developer",
                                        "applinks:b.example"))
                        .developerOnly())
                .containsExactly("a.example");
    }

    private static IosApp app(String appId) {
        return app(appId, List.of("applinks:*.a.example?mode=managed", "webcredentials:a.example"));
    }

    private static IosApp app(String appId, List<String> domains) {
        return IosApp.of(IosBuild.builder()
                .file("a.ipa")
                .packageName(AppIds.bundleOf(appId))
                .urlSchemes(List.of("player"))
                .entitlements(new IosBuild.Entitlements(appId, domains, false))
                .build());
    }

    @Test
    void generatingKeepsWhatIsThere() {
        String text = AssociationFile.generate(
                Map.of(ONE, List.of(), TWO, List.of("NOT /x", "/*")),
                bytes("{'webcredentials':{'apps':[]},'applinks':{'details':{'" + ONE + "':{'paths':['/old']}}}}"));
        assertThat(text).contains("webcredentials", "/old");
        assertThat(read(text).check()).isEmpty();
        assertThat(read(text).appIds()).containsExactly(ONE, TWO);
        assertThat(read(text).takes(TWO, Address.parse("https://a.example/x"))).isFalse();
    }

    @Test
    void anAppsPathsReplaceItsOldOnesButNotThoseOfAnAppThatSharedThem() {
        Association file = read(AssociationFile.generate(
                Map.of(ONE, List.of("/new/*")),
                bytes("{'applinks':{'details':[{'appIDs':['" + ONE + "','" + TWO
                        + "'],'components':[{'/':'/old/*'}]}]}}")));
        assertThat(file.takes(ONE, Address.parse("https://a.example/new/1"))).isTrue();
        assertThat(file.takes(ONE, Address.parse("https://a.example/old/1"))).isFalse();
        assertThat(file.takes(TWO, Address.parse("https://a.example/old/1"))).isTrue();
    }
}
