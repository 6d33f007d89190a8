package whorl.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"app", "com..app", "com.1app", "com.my-app", "com.app.", "com.äpp"})
    void badPackagesAreRefused(String name) {
        assertThatThrownBy(() -> Names.packageName(name)).hasMessageContaining("not a package name");
    }

    @Test
    void bundleIdsTakeHyphensAndPackagesUnderscores() {
        assertThat(Names.bundleId("com.example.my-App")).isEqualTo("com.example.my-App");
        assertThat(Names.packageName("com.example.my_App")).isEqualTo("com.example.my_App");
        assertThatThrownBy(() -> Names.bundleId("com.example.my_app")).hasMessageContaining("not a bundle ID");
    }

    @Test
    void clientIdsMayLackASuffix() {
        assertThat(Names.numberInClientId(Names.clientId("1234.apps.googleusercontent.com")))
                .contains("1234");
        assertThatThrownBy(() -> Names.clientId("1234-abc.apps.googleusercontent.com.example"))
                .hasMessageContaining("not a client ID");
    }

    @Test
    void spellingsOfAScopeAreOne() {
        assertThat(Stream.of("email", "userinfo.email", "auth/userinfo.email").map(Names::scope))
                .containsOnly("https://www.googleapis.com/auth/userinfo.email");
    }
}
