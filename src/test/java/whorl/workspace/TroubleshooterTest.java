package whorl.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.check.Diagnosis;
import whorl.model.FactKind;
import whorl.model.Finding;
import whorl.model.Registry;
import whorl.testing.ErrorAddress;
import whorl.testing.Facts;

class TroubleshooterTest {
    private static final String OTHER = Facts.WEB.replaceFirst("-.", "-z");

    private final Facts facts = Facts.shop()
            .add(
                    FactKind.CLIENT,
                    "id",
                    Facts.WEB,
                    "project",
                    "shop",
                    "type",
                    "web",
                    "redirects",
                    "https://shop.example/cb",
                    "origins",
                    "https://shop.example");

    private Diagnosis.Cause first(String text) {
        return new Troubleshooter(facts.registry(), List.of())
                .explainWithoutApp(text)
                .causes()
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "redirect_uri_mismatch http://localhost:8767/cb",
                "Request details: redirect_uri=http://localhost:8767/cb flowName=GeneralOAuthFlow",
                "https://accounts.google.com/o/oauth2/auth?redirect_uri=http%3A%2F%2Flocalhost%3A8767%2Fcb&scope=100%",
                "redirect_uri_mismatch continue=https%3A%2F%2Fa.example%3Fredirect_uri%3Dhttp%253A%252F%252Flocalhost%253A8767%252Fcb%26a%3Db",
                "The redirect URI in the request, http://localhost:8767/cb, does not match the ones authorized",
                "{\"error\":\"redirect_uri_mismatch\",\"redirect_uri\":\"http://localhost:8767/cb\"}"
            })
    void aRedirectIsSetBesideTheRecordedOnes(String text) {
        assertThat(first(text).shown()).isTrue();
        assertThat(first(text).values())
                .extracting(Finding.Value::text)
                .containsExactly("http://localhost:8767/cb", "https://shop.example/cb");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "origin_mismatch http://localhost:3000/login",
                "Error 400: origin_mismatch Request details: origin=http%3A%2F%2Flocalhost%3A3000",
                "Not a valid origin for the client: http://localhost:3000 has not been registered",
                "Error 400: redirect_uri_mismatch redirect_uri=storagerelay://http/localhost:3000?id=auth1"
            })
    void anOriginIsSetBesideTheRecordedOnes(String text) {
        assertThat(first(text).shown()).isTrue();
        assertThat(first(text).values())
                .extracting(Finding.Value::text)
                .containsExactly("http://localhost:3000", "https://shop.example");
    }

    @Test
    void onlyTheClientThatTheRequestNamesCounts() {
        String request = "redirect_uri_mismatch redirect_uri=https://shop.example/cb&client_id=";
        assertThat(first(request + Facts.WEB).shown()).isFalse();
        assertThat(first(request + OTHER).shown()).isFalse();
        assertThat(first(request + OTHER).cause()).contains(OTHER, "not recorded");
        facts.add(FactKind.CLIENT, "id", OTHER, "project", "shop", "type", "web", "redirects", "https://old.example/");
        assertThat(first(request + OTHER).shown()).isTrue();
    }

    @Test
    void aClientWithNoRecordedAddressesShowsNoFault() {
        facts.add(FactKind.CLIENT, "id", OTHER, "project", "shop", "type", "web");
        assertThat(first("redirect_uri_mismatch redirect_uri=https://a.example/&client_id=" + OTHER)
                        .shown())
                .isFalse();
    }

    @Test
    void anAddressPastTheLimitIsNotCompared() {
        assertThat(first("redirect_uri_mismatch redirect_uri=https://a.example/" + "a".repeat(3000))
                        .shown())
                .isFalse();
    }

    @Test
    void theAddressOfTheErrorPageGivesTheRefusedRedirectOrOrigin() {
        assertThat(first(ErrorAddress.of("redirect_uri_mismatch", "redirect_uri", "https://shop.example/cb/")
                                + "&client_id=" + Facts.WEB)
                        .cause())
                .contains("https://shop.example/cb/ is not among", Facts.WEB);
        for (String address : List.of(
                ErrorAddress.of("redirect_uri_mismatch", "origin", "http://localhost:3000"),
                ErrorAddress.of(
                        "redirect_uri_mismatch", "redirect_uri", "storagerelay://http/localhost:3000?id=auth1"))) {
            assertThat(first(address).values())
                    .extracting(Finding.Value::text)
                    .containsExactly("http://localhost:3000", "https://shop.example");
        }
    }

    @Test
    void theRefusedAddressIsGivenWithNoRecords() {
        for (String code : List.of("redirect_uri_mismatch", "invalid_request")) {
            Troubleshooter.Result result = new Troubleshooter(Registry.EMPTY, List.of())
                    .explainWithoutApp(ErrorAddress.of(code, "redirect_uri", "shop:/back"));
            assertThat(result.error().code()).isEqualTo(code);
            assertThat(result.causes().get(0).values())
                    .extracting(Finding.Value::text)
                    .containsExactly("shop:/back");
            assertThat(result.usesRecords()).isFalse();
        }
    }

    @Test
    void googlesCodeOutranksTheRestOfTheAddress() {
        assertThat(first(ErrorAddress.of("deleted_client") + "&redirect_uri=https://a.example/")
                        .fix())
                .contains("within 30 days");
        assertThatThrownBy(() -> first(ErrorAddress.of("new_fault") + "&redirect_uri=https://a.example/"))
                .hasMessageContaining("the code new_fault");
        assertThatThrownBy(() -> first(ErrorAddress.START + "Cg5kZWxl")).hasMessageContaining("cut short");
    }

    @Test
    void aMissingConfigurationIsNotAProviderThatIsOff() {
        assertThat(first("CONFIGURATION_NOT_FOUND").cause()).contains("never started");
        assertThat(first("OPERATION_NOT_ALLOWED").cause()).contains("provider is off");
    }
}
