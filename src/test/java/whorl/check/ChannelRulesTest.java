package whorl.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static whorl.testing.Facts.APP;
import static whorl.testing.Facts.NOW;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import whorl.model.Build;
import whorl.model.Certificate;
import whorl.model.Channel;
import whorl.model.FactKind;
import whorl.model.Finding;
import whorl.model.IosBuild;
import whorl.model.Role;
import whorl.model.Rule;
import whorl.model.Severity;
import whorl.testing.Builds;
import whorl.testing.Facts;

class ChannelRulesTest {
    private static final Certificate UPLOAD = Facts.certificate("upload");
    private static final Certificate PLAY = Facts.certificate("play");
    private static final Certificate OTHER = Facts.certificate("other");
    private static final String IOS = Facts.clientId("111", "ios");
    private static final String SCHEME = "com.googleusercontent.apps.111-ios";

    private final Facts facts = Facts.shop().registered(UPLOAD);

    private List<Finding> findings(Build build, Channel channel) {
        return ReleaseCheck.run(Release.of(build, channel, facts.registry(), NOW))
                .findings();
    }

    private List<Rule> rules(Build build) {
        return findings(build, Release.defaultChannel(build)).stream()
                .map(Finding::rule)
                .toList();
    }

    private static Build bundle(Certificate signer) {
        return Builds.android("aab", APP, false, Builds.web(Facts.WEB), Builds.signedBy(signer));
    }

    private Build ipa(String client, String... schemes) {
        facts.add(FactKind.CLIENT, "id", IOS, "project", "shop", "type", "ios", "app", APP);
        return IosBuild.builder()
                .file("a.ipa")
                .packageName(APP)
                .versionName("1")
                .buildNumber("1")
                .google(Builds.web(null))
                .clientId(client)
                .urlSchemes(List.of(schemes))
                .build();
    }

    @Test
    void onPlayOnlyPlaysKeysCountAndEachOfThem() {
        assertThat(rules(bundle(UPLOAD))).containsExactly(Rule.PLAY_KEY_UNKNOWN);
        facts.key(Role.PLAY, PLAY);
        assertThat(rules(bundle(UPLOAD))).containsExactly(Rule.FINGERPRINT_NOT_REGISTERED);
        facts.registered(PLAY);
        assertThat(rules(bundle(OTHER))).isEmpty();
        facts.key(Role.PLAY, OTHER);
        assertThat(rules(bundle(UPLOAD))).containsExactly(Rule.FINGERPRINT_NOT_REGISTERED);
    }

    @Test
    void halfKnownPlayKeysAreNoPass() {
        facts.add(
                        FactKind.KEY,
                        "project",
                        "shop",
                        "app",
                        APP,
                        "role",
                        "play",
                        "sha1",
                        PLAY.sha1(),
                        "name",
                        "hybrid_classical_cert.der")
                .registered(PLAY);
        assertThat(findings(bundle(UPLOAD), Channel.PLAY))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("deployment");
        facts.add(FactKind.KEY, "project", "shop", "app", APP, "role", "play", "sha256", OTHER.sha256());
        assertThat(findings(bundle(UPLOAD), Channel.PLAY))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("only by its SHA-256");
    }

    @Test
    void internalSharingHasItsOwnKey() {
        facts.key(Role.PLAY, PLAY).registered(PLAY);
        assertThat(findings(bundle(UPLOAD), Channel.INTERNAL_SHARING))
                .extracting(Finding::rule)
                .containsExactly(Rule.PLAY_KEY_UNKNOWN);
        facts.key(Role.INTERNAL_SHARING, OTHER).registered(OTHER);
        assertThat(findings(bundle(UPLOAD), Channel.INTERNAL_SHARING)).isEmpty();
    }

    @Test
    void playTakesTheUploadKeyOrItsOwn() {
        facts.key(Role.PLAY, PLAY).registered(PLAY).key(Role.UPLOAD, UPLOAD);
        assertThat(rules(bundle(OTHER))).containsExactly(Rule.UPLOAD_KEY_MISMATCH);
        assertThat(rules(bundle(UPLOAD))).isEmpty();
        assertThat(rules(bundle(PLAY))).containsExactly(Rule.PLAY_KEY_IS_SIGNER);
    }

    @Test
    void theBuildsApiKeyMustAllowThePairThatCounts() {
        facts.key(Role.PLAY, PLAY)
                .registered(PLAY)
                .add(
                        FactKind.API_KEY,
                        "id",
                        "api-key",
                        "project",
                        "shop",
                        "allowed",
                        APP + " " + UPLOAD.sha1().hex());
        assertThat(rules(bundle(UPLOAD))).containsExactly(Rule.API_KEY_RESTRICTED);
        assertThat(rules(Builds.apk(UPLOAD))).isEmpty();
    }

    @Test
    void theReversedClientIdMustBeASchemeInAnyCase() {
        assertThat(rules(ipa(IOS, "shop"))).containsExactly(Rule.URL_SCHEME_MISSING);
        assertThat(rules(ipa(null, "shop"))).containsExactly(Rule.URL_SCHEME_MISSING);
        assertThat(rules(ipa(IOS, SCHEME.toUpperCase(Locale.ROOT)))).isEmpty();
    }

    @Test
    void anIosClientMustBeThisBundles() {
        facts.add(
                FactKind.CLIENT,
                "id",
                Facts.clientId("111", "beta"),
                "project",
                "shop",
                "type",
                "ios",
                "app",
                APP + ".beta");
        for (String wrong : List.of(Facts.WEB, Facts.clientId("111", "beta"), Facts.clientId("222", "ios"))) {
            assertThat(findings(ipa(wrong, SCHEME), Channel.DIRECT))
                    .extracting(Finding::rule, Finding::severity)
                    .containsExactly(tuple(Rule.IOS_CLIENT_MISMATCH, Severity.ERROR));
        }
        assertThat(findings(ipa(Facts.clientId("111", "iosnew"), SCHEME + "new"), Channel.DIRECT))
                .extracting(Finding::severity)
                .containsExactly(Severity.WARNING);
    }
}
