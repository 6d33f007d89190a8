package whorl.google.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static whorl.testing.Facts.APP;
import static whorl.testing.TestGoogle.error;
import static whorl.testing.TestGoogle.json;

import com.github.tomakehurst.wiremock.http.Fault;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import whorl.google.MustSignIn;
import whorl.google.Permission;
import whorl.io.Json;
import whorl.model.FactKind;
import whorl.model.Registry;
import whorl.model.Unavailable;

class FaultsTest extends AgainstGoogle {
    private static final String LIST = "/projects\\?";
    private final Registry shop = registered(OLD).registry();

    @Test
    void waitsAsLongAsRetryAfterAsks() {
        String date = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                LATER.instant().plusSeconds(20).atOffset(ZoneOffset.UTC));
        google.fault(LIST, 1, error(429, "Quota", "").withHeader("Retry-After", "7"))
                .fault(LIST, 1, error(429, "Quota", "").withHeader("Retry-After", date));
        assertThat(fetch(shop).problems()).isEmpty();
        assertThat(waits).extracting(Duration::toSeconds).containsExactly(7L, 20L);
    }

    @Test
    void doesNotWaitForAnHour() {
        google.fault(LIST, 1, error(429, "Quota", "").withHeader("Retry-After", "3600"));
        Remote remote = fetch(shop);
        assertThat(problems(remote)).singleElement().asString().contains("limiting", "3600 seconds");
        assertThat(remote.differences(shop)).isEmpty();
        assertThat(waits).isEmpty();
    }

    @Test
    void retriesAServerFaultABoundedNumberOfTimes() {
        google.androidApp("shop", APP)
                .fault(LIST, 2, error(503, "", "").withBody("<html>"))
                .fault("/sha", 99, error(500, "Internal", ""));
        Remote remote = fetch(shop);
        assertThat(problems(remote)).singleElement().asString().contains("SHA list", "status 500");
        assertThat(google.requests("/sha")).hasSize(3);
        assertThat(applied(remote, shop).entries(FactKind.REGISTRATION)).hasSize(1);
    }

    @Test
    void aBrokenConnectionEndsTheSync() {
        google.fault(LIST, 99, json().withFault(Fault.EMPTY_RESPONSE));
        assertThatThrownBy(() -> fetch(shop)).isInstanceOf(Unavailable.class).hasMessageContaining("cannot be reached");
        assertThat(waits).hasSize(2);
    }

    @Test
    void renewsARefusedTokenOnce() {
        google.fault(LIST, 1, error(401, "Expired", ""));
        assertThat(fetch(shop).problems()).isEmpty();
        assertThat(google.authorizations()).startsWith("Bearer first", "Bearer second");
        assertThat(renewed).containsExactly("first");
    }

    @Test
    void aSecondRefusalNeedsASignIn() {
        google.fault("androidApps", 99, error(401, "Expired", ""));
        assertThatThrownBy(() -> fetch(shop)).isInstanceOf(MustSignIn.class);
        assertThat(google.requests("androidApps")).hasSize(2);
        assertThat(renewed).hasSize(1);
    }

    @Test
    void aMissingScopeNamesThePermission() {
        google.fault(LIST, 1, error(403, "Scopes", "ACCESS_TOKEN_SCOPE_INSUFFICIENT"));
        assertThatThrownBy(() -> fetch(shop))
                .isInstanceOfSatisfying(
                        MustSignIn.class, fault -> assertThat(fault.lacking()).isEqualTo(Permission.READ_FIREBASE));
    }

    @Test
    void aDisabledApiIsExplainedOnceWithItsPage() {
        google.project("other", "222").fault("Apps", 99, error(403, "Off", "SERVICE_DISABLED"));
        assertThat(fetch(shop).problems()).singleElement().satisfies(problem -> {
            assertThat(problem.message()).contains("firebase.googleapis.com", "switched off", "999");
            assertThat(problem.page())
                    .isEqualTo("https://console.cloud.google.com/apis/library/firebase.googleapis.com?project=999");
        });
    }

    @Test
    void aRepeatingPageTokenIsAFaultAndRemovesNothing() {
        google.fault("androidApps", 99, json("nextPageToken", "again"));
        Remote remote = fetch(shop);
        assertThat(problems(remote)).singleElement().asString().contains("same page token");
        assertThat(remote.differences(shop)).isEmpty();
    }

    @Test
    void pagingIsBounded() {
        IntStream.range(0, 201).forEach(i -> google.project("project-" + i, String.valueOf(1000 + i)));
        google.pageSize(1);
        assertThat(problems(fetch(shop))).singleElement().asString().contains("limit of 200");
    }

    @Test
    void anIdFromAReplyStaysOnePathSegment() {
        google.fault(
                "androidApps\\?",
                1,
                json(
                        "apps",
                        List.of(
                                Json.object("appId", "a/b?c#d e", "packageName", APP),
                                Json.object("appId", "..", "packageName", "com.example.dots"),
                                Json.object("appId", "3", "packageName", "no package"))));
        Remote remote = fetch(shop);
        assertThat(google.requests("/sha"))
                .containsExactly("GET /v1beta1/projects/shop/androidApps/a%2Fb%3Fc%23d%20e/sha");
        assertThat(problems(remote))
                .anyMatch(message -> message.contains("no package"))
                .anyMatch(message -> message.contains("is not an ID"));
        assertThat(remote.differences(shop)).noneMatch(each -> each.side() == Side.ONLY_HERE);
    }
}
