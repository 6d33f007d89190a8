package whorl.links.assetlinks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.io.Json;
import whorl.links.site.Fetched;
import whorl.model.Bytes;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Rule;
import whorl.model.Severity;
import whorl.model.UrlRule;

class AssetLinksTest {
    private static final String URL = "https://a.example/.well-known/assetlinks.json";
    private static final String APP = "com.example.app";
    private static final Fingerprint KEY = new Fingerprint("AB".repeat(32));
    private static final Fingerprint OTHER = new Fingerprint("CD".repeat(32));
    private static final String ENTRY = Json.compact(AssetLinksFile.entry(APP, List.of(KEY)));

    private static Bytes bytes(String json) {
        return new Bytes(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private static AssetLinks fetch(Map<String, String> files) {
        return AssetLinks.fetch(
                "*.A.example",
                (url, limit) -> files.containsKey(url)
                        ? new Fetched.Body(bytes(files.get(url)), "application/json; charset=utf-8")
                        : new Fetched.Failure("is missing", "Add it.", false));
    }

    private static AssetLinks read(String json) {
        return fetch(Map.of(URL, json));
    }

    private static String withRules(String rules) {
        return "[{'relation_extensions':{'" + Statement.HANDLE_ALL_URLS + "':{'dynamic_app_link_components':" + rules
                + "}}," + ENTRY.substring(1) + "]";
    }

    @Test
    void namesTheMissingAppOrKey() {
        AssetLinks links = read("[" + ENTRY + "]");
        assertThat(links.check()).isEmpty();
        assertThat(links.check(APP, List.of(KEY, OTHER))).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.ASSETLINKS_FINGERPRINT_MISSING);
            assertThat(finding.values().get(0).text()).isEqualTo(OTHER.toString());
        });
        assertThat(links.check("com.example.other", List.of(KEY)))
                .extracting(Finding::rule)
                .containsExactly(Rule.ASSETLINKS_APP_MISSING);
        assertThat(read("[" + ENTRY.replace("handle_all_urls", "get_login_creds") + "]")
                        .check(APP, List.of(KEY))
                        .get(0)
                        .message())
                .contains("without the relation");
    }

    @ParameterizedTest
    @CsvSource({
        "AB:,ab:,lower case",
        "AB:,AB,joined by colons",
        "android_app,android,namespace",
        "common.,Common.,relation[0]",
        "com.example.app,com example,package_name"
    })
    void aMalformedStatementIsOneFinding(String good, String bad, String cause) {
        AssetLinks links = read("[" + ENTRY.replace(good, bad) + "]");
        assertThat(links.statements()).isEmpty();
        assertThat(links.check())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains(cause));
        assertThat(links.check(APP, List.of(KEY))).isEmpty();
    }

    @Test
    void aSecondLevelOfIncludeIsAWarning() {
        AssetLinks links = fetch(Map.of(
                URL,
                "[{'include':'https://a.example/1'}]",
                "https://a.example/1",
                "[{'include':'https://a.example/2'}]",
                "https://a.example/2",
                "[" + ENTRY + "]"));
        assertThat(links.fingerprintsOf(APP)).containsExactly(KEY);
        assertThat(links.check()).singleElement().satisfies(finding -> {
            assertThat(finding.severity()).isEqualTo(Severity.WARNING);
            assertThat(finding.message()).contains("https://a.example/2");
        });
    }

    @Test
    void anotherAppsFaultHidesNothing() {
        assertThat(read("[" + ENTRY.replace("AB:", "ab:") + "]").check("com.example.other", List.of()))
                .hasSize(1);
    }

    @Test
    void aBrokenFileIsVoid() {
        for (String json : List.of("\uFEFF[" + ENTRY + "]", "[" + ENTRY + ",]", ENTRY, "", "null", "<html>")) {
            assertThat(read(json).check()).extracting(Finding::rule).containsExactly(Rule.ASSETLINKS_INVALID);
            assertThat(read(json).statements()).isEmpty();
            assertThat(read(json).check(APP, List.of(KEY))).isEmpty();
        }
    }

    @Test
    void aWrongContentTypeIsUnreachable() {
        assertThat(AssetLinks.fetch("a.example", (url, limit) -> new Fetched.Body(bytes("[]"), "text/plain"))
                        .check())
                .extracting(Finding::rule)
                .containsExactly(Rule.ASSETLINKS_UNREACHABLE);
    }

    @Test
    void followsIncludesButNotLoopsOrPlainHttp() {
        AssetLinks links = fetch(Map.of(
                URL,
                "[{'include':'https://b.example/x'},{'include':'https://b.example/x'},{'include':'http://b.example/x'}]",
                "https://b.example/x",
                "[{'include':'" + URL + "'}," + ENTRY + "]"));
        assertThat(links.fingerprintsOf(APP)).containsExactly(KEY);
        assertThat(links.problems())
                .satisfiesExactly(
                        first -> assertThat(first).contains("loop"),
                        second -> assertThat(second).contains("only HTTPS"));
    }

    @Test
    void endlessIncludesStopAtTheBudget() {
        assertThat(AssetLinks.fetch(
                                "a.example",
                                (url, limit) -> new Fetched.Body(bytes("[{'include':'" + url + "x'}]"), null))
                        .problems())
                .singleElement()
                .asString()
                .contains("limit of 10 files");
    }

    @Test
    void oneEmptyFieldVoidsTheDynamicRulesOnly() {
        assertThat(read(withRules("[{'/':'/a','?':{'q':'?*'},'exclude':true},{'/':'*'}]"))
                        .dynamicRules(APP))
                .extracting(UrlRule::exclude)
                .containsExactly(true, false);
        AssetLinks voided = read(withRules("[{'/':'/a'},{'#':''}]"));
        assertThat(voided.dynamicRules(APP)).isEmpty();
        assertThat(voided.problems()).hasSize(1);
        assertThat(voided.fingerprintsOf(APP)).containsExactly(KEY);
    }

    @Test
    void generatingMergesRespellsAndKeeps() {
        Map<String, List<Fingerprint>> wanted = Map.of(APP, List.of(OTHER), "com.example.second", List.of(KEY));
        String text =
                AssetLinksFile.generate(wanted, bytes(withRules("[{'/':'/a'}]").replace("AB:", "ab:")));
        assertThat(read(text).check()).isEmpty();
        assertThat(read(text).fingerprintsOf(APP)).containsExactly(KEY, OTHER);
        assertThat(read(text).fingerprintsOf("com.example.second")).containsExactly(KEY);
        assertThat(read(text).dynamicRules(APP)).hasSize(1);
        assertThat(AssetLinksFile.generate(wanted, bytes(text))).isEqualTo(text);
        assertThatThrownBy(() -> AssetLinksFile.generate(wanted, bytes("{}")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("list");
    }
}
