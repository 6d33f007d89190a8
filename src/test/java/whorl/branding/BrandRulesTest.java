package whorl.branding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.model.Branding;
import whorl.model.BrandingBuilder;
import whorl.model.FactKind;

class BrandRulesTest {
    private static Branding branding(String field, String... values) {
        return (Branding) FactKind.BRANDING.parse(BrandingBuilder.builder()
                .project("shop")
                .name("Lantern")
                .supportEmail("help@example.com")
                .homePage("https://www.example.com")
                .privacyPolicy("https://example.com/privacy")
                .terms("https://example.com/terms")
                .domains(List.of("example.com"))
                .audience(Branding.Audience.EXTERNAL)
                .publishing(Branding.Publishing.PRODUCTION)
                .verification(Branding.Verification.UNVERIFIED)
                .build()
                .fields()
                .setAll(field, List.of(values)));
    }

    private static List<String> rules(Brand brand) {
        return BrandRules.byField(brand).values().stream()
                .flatMap(List::stream)
                .map(finding -> finding.rule().id())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "name,Google Drive,brand-name",
        "name,Gmail App,brand-name",
        "name,G00gle Photos,brand-name",
        "name,MyYouTube,brand-name",
        "name,Android App,brand-name",
        "name,for Google Drive,brand-name",
        "name,Google Drive for Android,brand-name",
        "name,'',brand-name",
        "name,Notes for Google Drive™,",
        "name,Goggles,",
        "name,Chrome Hearts,",
        "name,Lantern for Android,",
        "name,Drive Safe,",
        "supportEmail,help@example,brand-email",
        "supportEmail,'',brand-email",
        "supportEmail,a+b@mail.example.co.uk,",
        "terms,'',brand-link",
        "terms,example.com/terms,brand-link",
        "terms,http://localhost/terms,brand-link",
        "terms,https://example.org/terms,brand-domain",
        "terms,https://notexample.com,brand-domain",
        "domains,www.example.com,brand-domain",
        "domains,https://example.com/,brand-domain",
        "domains,EXAMPLE.com,"
    })
    void oneFaultGivesOneFinding(String field, String value, String rule) {
        assertThat(rules(new Brand(branding(field, value), null, List.of(), List.of())))
                .isEqualTo(rule == null ? List.of() : List.of(rule));
    }

    @Test
    void aSharedHostIsNoDomainOfOnesOwn() {
        assertThat(rules(new Brand(branding("domains", "example.com", "shop.github.io"), null, List.of(), List.of())))
                .isEmpty();
        assertThat(rules(new Brand(branding("domains", "example.com", "github.io"), null, List.of(), List.of())))
                .containsExactly("brand-domain");
    }

    @Test
    void onlyKnownSensitiveScopesOfAnUnverifiedExternalAppNeedReview() {
        List<Scope> sensitive = List.of(Scope.of("gmail.send"));
        assertThat(rules(new Brand(branding("audience", "external"), null, sensitive, List.of())))
                .containsExactly("scope-review");
        assertThat(rules(new Brand(branding("audience", "internal"), null, sensitive, List.of())))
                .isEmpty();
        assertThat(rules(new Brand(
                        branding("audience", "external"),
                        null,
                        List.of(Scope.of("drive.file"), Scope.of("made.up")),
                        List.of())))
                .isEmpty();
        assertThat(Scope.of("made.up").level()).isEqualTo(Scope.Level.UNKNOWN);
    }
}
