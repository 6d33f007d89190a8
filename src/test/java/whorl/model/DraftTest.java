package whorl.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static whorl.testing.Facts.APP;
import static whorl.testing.Facts.NOW;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import whorl.testing.Facts;

class DraftTest {
    private static final Certificate RELEASE = Facts.certificate("release");
    private static final Source TYPED = Source.typed(NOW);

    private static Fact key(Object... hashes) {
        return Facts.fact(
                FactKind.KEY,
                Stream.concat(Stream.of("project", "shop", "app", APP, "role", "release"), Arrays.stream(hashes))
                        .toArray());
    }

    @Test
    void halvesOfAKeyBecomeOneWhenTheCertificateArrives() {
        Draft draft = Facts.shop().registry().draft();
        draft.merge(key("sha1", RELEASE.sha1()), TYPED);
        draft.merge(key("sha256", RELEASE.sha256()), TYPED);
        draft.merge(key("sha1", RELEASE.sha1(), "sha256", RELEASE.sha256()), TYPED);
        draft.merge(key("sha256", RELEASE.sha256()), TYPED);
        assertThat(draft.registry().keys())
                .extracting(Key::sha1, Key::sha256)
                .containsExactly(tuple(RELEASE.sha1(), RELEASE.sha256()));
    }

    @Test
    void aMergeKeepsWhatTheNewFactLacks() {
        Draft draft = Facts.shop()
                .add(FactKind.PROJECT, "id", "shop", "name", "Shop")
                .registry()
                .draft();
        draft.merge(Facts.fact(FactKind.PROJECT, "id", "shop", "number", "111"), TYPED);
        assertThat(draft.changes()).isEmpty();
    }

    @Test
    void whatAnAppOwnsFollowsItsRename() {
        Registry registry =
                Facts.shop().key(Role.RELEASE, RELEASE).registered(RELEASE).registry();
        Draft draft = registry.draft();
        draft.replace(registry.apps().get(0), App.of("shop", Platform.ANDROID, "com.example.store"), TYPED);
        assertThat(draft.registry().keysOf("com.example.store")).hasSize(1);
        assertThat(draft.registry().registrationsOf(RELEASE.sha1()))
                .extracting(known -> known.pair().app())
                .containsExactly("com.example.store");
    }

    @Test
    void removingAProjectRemovesNothingOfAnother() {
        Registry registry = Facts.shop()
                .registered(RELEASE)
                .project("shop-staging", "222")
                .app("shop-staging", APP)
                .registry();
        Draft draft = registry.draft();
        draft.remove(registry.requireProject("shop"));
        assertThat(draft.registry().entries())
                .extracting(entry -> entry.fact().project())
                .containsExactly("shop-staging", "shop-staging");
    }

    @Test
    void bundleIdsIgnoreLetterCase() {
        Registry registry = Facts.shop()
                .add(FactKind.APP, "project", "shop", "platform", "ios", "id", "com.example.Shop")
                .add(
                        FactKind.CLIENT,
                        "id",
                        Facts.clientId("111", "ios"),
                        "project",
                        "shop",
                        "type",
                        "ios",
                        "app",
                        "com.example.SHOP")
                .registry();
        assertThat(registry.appsNamed(Platform.IOS, "com.example.shop")).hasSize(1);
        assertThat(registry.client(Facts.clientId("111", "ios")).orElseThrow().app())
                .isEqualTo("com.example.Shop");
    }
}
