package whorl.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The builders are generated, so this holds the options that they are generated with. */
class BuildersTest {
    private final AndroidBuildBuilder builder =
            AndroidBuild.builder().file("a.apk").kind("apk").sdk(new AndroidBuild.Sdk(24, 35, null));

    @Test
    void aMissingValueIsRefusedByName() {
        assertThatThrownBy(builder::build).hasMessageContaining("packageName");
    }

    @Test
    void anUnsetListIsEmptyAndANullableValueIsNull() {
        AndroidBuild build = builder.packageName("a.b").build();

        assertThat(build.filters()).isEmpty();
        assertThat(build.label()).isNull();
    }

    @Test
    void aCopyKeepsAllElseAndTheOrderOfAMap() {
        Map<String, String> labels = new LinkedHashMap<>();
        "zyxwvu".chars().forEach(letter -> labels.put(Character.toString(letter), "Shop"));
        AndroidBuild build = builder.packageName("a.b").labels(labels).build();

        assertThat(build.withFile("b.apk").labels()).containsExactlyEntriesOf(labels);
        assertThat(build.withFile("b.apk").withFile("a.apk")).isEqualTo(build);
    }
}
