package whorl.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {
    private static final String SHA1 = "60:3E:60:3B:2C:00:5D:31:BD:8D:34:3F:C9:A5:E3:75:D5:B4:43:38";

    @Property(seed = "1", tries = 300)
    void everySpellingGivesTheSameFingerprint(
            @ForAll @Size(8) byte[] certificate,
            @ForAll boolean sha1,
            @ForAll boolean lower,
            @ForAll("separators") String separator,
            @ForAll("labels") String label) {
        Fingerprint hash = sha1 ? Fingerprint.sha1Of(certificate) : Fingerprint.sha256Of(certificate);
        String typed = label.replace("#", sha1 ? "1" : "256") + hash.toString().replace(":", separator) + " ";
        assertThat(Fingerprint.parse(lower ? Texts.lower(typed) : typed)).isEqualTo(hash);
    }

    @Provide
    Arbitrary<String> separators() {
        return Arbitraries.of("", ":", " ", "-", ": ", "\u00a0");
    }

    @Provide
    Arbitrary<String> labels() {
        return Arbitraries.of(
                "",
                "SHA#: ",
                "SHA-#:",
                "\t SHA # : ",
                "Signer 1 certificate SHA-# digest: ",
                "Certificate fingerprint (SHA-#): ",
                "SHA# Fingerprint=");
    }

    @Test
    void anMd5IsNamed() {
        assertThatThrownBy(() -> Fingerprint.parse("MD5: " + "AB".repeat(16))).hasMessageContaining("is an MD5");
    }

    @Test
    void theWrongShaIsNamed() {
        assertThatThrownBy(() -> Fingerprint.parseSha1("AB".repeat(32)))
                .hasMessageContainingAll("is a SHA-256", "SHA-1");
        assertThatThrownBy(() -> Fingerprint.parseSha256(SHA1)).hasMessageContaining("is a SHA-1");
    }

    @Test
    void aSha256CutToTwentyBytesIsNoSha1() {
        assertThatThrownBy(() -> Fingerprint.parse("SHA-256: " + SHA1)).hasMessageContaining("label");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "60:3E", "O0:3E:60:3B:2C:00:5D:31:BD:8D:34:3F:C9:A5:E3:75:D5:B4:43:38"})
    void otherTextIsRefused(String text) {
        assertThatThrownBy(() -> Fingerprint.parse(text)).isInstanceOf(InputException.class);
    }

    @Test
    void theKeyHashIsBase64OfTheSha1() {
        assertThat(Fingerprint.parse("5e8f16062ea3cd2c4a0d547876baa6f38cabf625").base64())
                .isEqualTo("Xo8WBi6jzSxKDVR4drqm84yr9iU=");
    }
}
