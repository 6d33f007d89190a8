package whorl.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.check.Diagnosis;
import whorl.model.FactKind;
import whorl.model.Finding;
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
}
