package whorl.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import whorl.model.RecordedRelease;
import whorl.model.Registry;
import whorl.testing.Facts;

class SampleTest {
    @Test
    void theStudioHasOwnersAReleaseAndAKeyThatExpiresSoon() {
        try (Sample sample = new Sample(Facts.CLOCK)) {
            Registry registry = sample.workspace().registry();
            assertThat(registry.releases())
                    .extracting(RecordedRelease::releasedBy)
                    .containsExactly("Release team");
            assertThat(registry.keys())
                    .allMatch(key -> registry.noteOn(key.sha1(), key.sha256()).isPresent());
            assertThat(registry.keys())
                    .anySatisfy(
                            key -> assertThat(key.expires()).isBetween(Facts.NOW, Facts.NOW.plus(Duration.ofDays(30))));
        }
    }
}
