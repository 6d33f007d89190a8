package whorl.branding;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalesTest {
    @TempDir
    Path folder;

    @Test
    void everyLocaleHasTheSameKeysAndPlaceholdersInItsOwnWords() {
        Locales locales = new Locales(folder);
        Map<String, String> english = locales.find("en").texts();
        assertThat(Locales.SHIPPED).hasSizeGreaterThanOrEqualTo(40);
        assertThat(Scope.catalogue()).hasSizeGreaterThanOrEqualTo(40);
        for (PreviewLocale locale : locales.all()) {
            assertThat(locale.texts().keySet()).as(locale.tag()).isEqualTo(english.keySet());
            english.forEach((key, text) -> assertThat(
                            Locales.placeholders(locale.texts().get(key)))
                    .as(locale.tag() + " " + key)
                    .isEqualTo(Locales.placeholders(text)));
            if (!Set.of(Locales.ENGLISH, Locales.MIRRORED).contains(locale.tag())) {
                Scope.catalogue()
                        .forEach(scope -> assertThat(scope.description(locale))
                                .as(locale.tag())
                                .isNotBlank()
                                .isNotEqualTo(scope.description(locales.find("en"))));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "de-AT,de",
        "iw,he",
        "pt_BR,pt-BR",
        "pt-rBR,pt-BR",
        "pt,pt-BR",
        "pt-AO,pt-PT",
        "es-MX,es-419",
        "es,es-ES",
        "zh-HK,zh-TW",
        "zh-Hant,zh-TW",
        "zh-Hans-HK,zh-CN",
        "ZH-cn,zh-CN",
        "nb,no",
        "in,id",
        "fr-CA,fr-FR",
        "en-GB,en-US",
        "en-xa,en-XA"
    })
    void tagsFallBack(String asked, String served) {
        assertThat(new Locales(folder).find(asked).tag()).isEqualTo(served);
    }

    @Test
    void aTeamOverridesTextsAndAMistakeNamesTheFile() throws IOException {
        Files.writeString(folder.resolve("de.properties"), "cancel=Schließen", UTF_16);
        PreviewLocale german = new Locales(folder).find("de");
        assertThat(german.text("cancel")).isEqualTo("Schließen");
        assertThat(german.text("help")).isEqualTo("Hilfe");
        Files.writeString(folder.resolve("de.properties"), "consent.title=Anmelden");
        assertThatThrownBy(() -> new Locales(folder))
                .hasMessageContainingAll("de.properties", "consent.title", "{app}");
    }

    @Test
    void aNameKeepsItsOwnPunctuationInsideArabicAndCannotBreakOut() {
        PreviewLocale arabic = new Locales(folder).find("ar");
        String line = arabic.text("consent.title", Map.of("app", "Go!"));
        assertThat(new Bidi(line, Bidi.DIRECTION_RIGHT_TO_LEFT).getLevelAt(line.indexOf('!')) % 2)
                .isZero();
        assertThat(new Locales(folder).find("en").text("consent.title", Map.of("app", "a\u202E{app}$1")))
                .isEqualTo("Sign in to a\\u202e{app}$1");
    }
}
