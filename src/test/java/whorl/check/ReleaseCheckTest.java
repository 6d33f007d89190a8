package whorl.check;

import static org.assertj.core.api.Assertions.assertThat;
import static whorl.testing.Facts.APP;
import static whorl.testing.Facts.NOW;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Certificate;
import whorl.model.Channel;
import whorl.model.FactKind;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.GoogleValues;
import whorl.model.Outcome;
import whorl.model.Role;
import whorl.model.Rule;
import whorl.model.Severity;
import whorl.model.Signing;
import whorl.model.Source;
import whorl.report.JsonReport;
import whorl.testing.Builds;
import whorl.testing.Facts;

class ReleaseCheckTest {
    private static final Certificate RELEASE = Facts.certificate("release");
    private static final Certificate OTHER = Facts.certificate("other");

    private final Facts facts = Facts.shop().registered(RELEASE);

    private BuildCheck check(Build build, Channel channel) {
        return ReleaseCheck.run(Release.of(build, channel, facts.registry(), NOW));
    }

    private List<Rule> rules(Build build) {
        return check(build, Channel.DIRECT).findings().stream()
                .map(Finding::rule)
                .toList();
    }

    private Finding only(Build build, Rule rule) {
        assertThat(rules(build)).containsExactly(rule);
        return check(build, Channel.DIRECT).findings().get(0);
    }

    private static Build with(GoogleValues google) {
        return Builds.android("apk", APP, false, google, Builds.signedBy(RELEASE));
    }

    @Test
    void aRegisteredBuildPassesWithAWholeChain() {
        BuildCheck check = check(Builds.apk(RELEASE), Channel.DIRECT);
        assertThat(check.findings()).isEmpty();
        assertThat(check.chain()).extracting(BuildCheck.Link::state).containsOnly(BuildCheck.State.OK);
        assertThat(check.factsFrom()).isEqualTo(Source.typed(NOW));
    }

    @Test
    void anInvalidSignatureSilencesTheRulesAboutItsKey() {
        Signing broken = new Signing(
                List.of("v2"),
                Builds.signedBy(Facts.certificate("Android Debug")).signers(),
                List.of(new Signing.Problem("Altered.", "Sign again.")),
                List.of());
        assertThat(only(Builds.android("apk", APP, false, Builds.web(Facts.WEB), broken), Rule.SIGNATURE_INVALID)
                        .fix())
                .isEqualTo("Sign again.");
    }

    @ParameterizedTest
    @CsvSource({"com.example.shpo, typo", "com.example.Shop, letter case", "com.example.shop.beta, adds .beta"})
    void anUnknownPackageNamesItsNearMiss(String name, String why) {
        assertThat(only(
                                Builds.android("apk", name, false, Builds.web(Facts.WEB), Builds.signedBy(RELEASE)),
                                Rule.PACKAGE_NOT_REGISTERED)
                        .message())
                .contains(APP + " (", why);
    }

    @Test
    void holdingAKeyDoesNotRegisterIt() {
        facts.key(Role.RELEASE, OTHER).registered("shop", "com.example.second", OTHER);
        Finding finding = only(Builds.apk(OTHER), Rule.FINGERPRINT_NOT_REGISTERED);
        assertThat(finding.message()).contains("this app's release key", "registered for com.example.second");
        assertThat(finding.symptom()).contains("DEVELOPER_ERROR", "10");
        assertThat(finding.values())
                .contains(new Finding.Value("SHA-1", OTHER.sha1().toString()));
    }

    @Test
    void anEntryOfTheShaListRegistersAKey() {
        facts.add(FactKind.REGISTRATION, "project", "shop", "app", APP, "sha1", OTHER.sha1());
        assertThat(rules(Builds.apk(OTHER))).isEmpty();
    }

    @Test
    void everyCertificateThatCountsNeedsItsOwnRegistrationInTheSameProject() {
        assertThat(only(Builds.apk(RELEASE, OTHER), Rule.FINGERPRINT_NOT_REGISTERED)
                        .subject())
                .contains(OTHER.sha1().toString());
        facts.project("staging", "222").registered("staging", APP, OTHER);
        assertThat(only(Builds.apk(RELEASE, OTHER), Rule.FINGERPRINT_NOT_REGISTERED)
                        .fix())
                .contains("other project");
    }

    @Test
    void aDebugBuildPassesOnTheDebugChannelOnly() {
        Certificate debug = Facts.certificate("Android Debug");
        facts.registered(debug);
        Build build = Builds.android("apk", APP, true, Builds.web(Facts.WEB), Builds.signedBy(debug));
        assertThat(rules(build)).containsExactlyInAnyOrder(Rule.DEBUG_KEY, Rule.DEBUGGABLE);
        assertThat(check(build, Channel.DEBUG).findings()).isEmpty();
    }

    @Test
    void aKeyRecordedOnlyAsDebugIsADebugKey() {
        facts.key(Role.DEBUG, RELEASE);
        only(Builds.apk(RELEASE), Rule.DEBUG_KEY);
        facts.key(Role.RELEASE, RELEASE);
        assertThat(rules(Builds.apk(RELEASE))).isEmpty();
    }

    @Test
    void aPublicKeyIsOneFindingAndOnlyAWarningWhenDebugging() {
        Certificate template = new Certificate(
                Fingerprint.parse("5e8f16062ea3cd2c4a0d547876baa6f38cabf625"),
                OTHER.sha256(),
                "CN=Android Debug",
                OTHER.expires(),
                null);
        facts.registered(template);
        assertThat(only(Builds.apk(template), Rule.PUBLIC_TEST_KEY).severity()).isEqualTo(Severity.ERROR);
        assertThat(check(Builds.apk(template), Channel.DEBUG).findings())
                .extracting(Finding::severity)
                .containsExactly(Severity.WARNING);
    }

    @Test
    void aReleaseIsNotAdvisedToRegisterAPublicKey() {
        Certificate template = new Certificate(
                Fingerprint.parse("5e8f16062ea3cd2c4a0d547876baa6f38cabf625"),
                OTHER.sha256(),
                "CN=Android Debug",
                OTHER.expires(),
                null);
        for (Channel channel : List.of(Channel.DIRECT, Channel.DEBUG)) {
            assertThat(check(Builds.apk(template), channel).findings())
                    .filteredOn(finding -> finding.rule() == Rule.FINGERPRINT_NOT_REGISTERED)
                    .extracting(finding -> finding.fix().startsWith("Do not register"))
                    .containsExactly(channel == Channel.DIRECT);
        }
    }

    @ParameterizedTest
    @CsvSource({"-1, 1", "364, 1", "367, 0"})
    void aCertificateWarnsWithinAYearOfItsEnd(int days, int findings) {
        assertThat(rules(Builds.apk(new Certificate(
                        RELEASE.sha1(), RELEASE.sha256(), "CN=Old", NOW.plus(Duration.ofDays(days)), null))))
                .isEqualTo(Collections.nCopies(findings, Rule.CERTIFICATE_EXPIRING));
    }

    @Test
    void anAndroidClientOrAPlaceholderIsNoWebClient() {
        assertThat(only(with(Builds.web(Facts.clientId("111", "android0"))), Rule.WEB_CLIENT_WRONG_TYPE)
                        .values())
                .containsExactly(
                        new Finding.Value("Web client ID", Facts.WEB),
                        new Finding.Value(Finding.WRONG, Facts.clientId("111", "android0")));
        only(with(Builds.web("YOUR_CLIENT_ID")), Rule.WEB_CLIENT_WRONG_TYPE);
    }

    @Test
    void theWebClientMustBeInTheProjectThatHoldsThePair() {
        only(with(Builds.web(Facts.clientId("222", "web"))), Rule.WEB_CLIENT_WRONG_PROJECT);
        facts.project("staging", "222")
                .app("staging", APP)
                .add(FactKind.CLIENT, "id", Facts.clientId("222", "web"), "project", "staging", "type", "web");
        assertThat(only(with(Builds.web(Facts.clientId("222", "web"))), Rule.WEB_CLIENT_WRONG_PROJECT)
                        .message())
                .contains("staging");
        assertThat(rules(Builds.apk(RELEASE))).isEmpty();
    }

    @Test
    void aStaleConfigFileWarns() {
        only(with(Builds.web(Facts.clientId("111", "deleted"))), Rule.WEB_CLIENT_UNKNOWN);
        only(with(Builds.web(null)), Rule.WEB_CLIENT_MISSING);
    }

    @Test
    void aBuildWithoutFirebaseSaysWhatWasNotChecked() {
        BuildCheck check = check(with(GoogleValues.NONE), Channel.DIRECT);
        assertThat(check.findings()).isEmpty();
        assertThat(check.outcome()).isEqualTo(Outcome.UNPROVEN);
        assertThat(check.gaps()).singleElement().asString().contains("No web client ID was found");
    }

    @Test
    void aPastCheckReadsBackWhole() {
        BuildCheck check = check(Builds.apk(OTHER), Channel.DIRECT);
        assertThat(JsonReport.restore(JsonReport.store(check))).isEqualTo(check);
    }
}
