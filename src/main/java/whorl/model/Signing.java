package whorl.model;

import java.util.List;

/**
 * The outcome of verifying an Android build's signatures.
 *
 * @param schemes those present, oldest first: "v1", "v2", "v3", "v3.1", "v3.2"
 * @param signers each certificate once, the newest current one first; never a source stamp's
 * @param problems why some supported Android version would refuse the build; empty when it verifies
 * @param unverified what is present but could not be checked, such as an ML-DSA signature on this JDK
 */
public record Signing(List<String> schemes, List<Signer> signers, List<Problem> problems, List<String> unverified) {
    /**
     * One certificate of the build.
     *
     * @param counts whether it signs the build on some supported Android version, or is the oldest of the lineage
     * @param use when it applies, as a phrase: "signs on Android 13 and later", "the oldest key of the lineage"
     */
    public record Signer(Certificate certificate, boolean counts, String use) {}

    /** Both parts are whole sentences. */
    public record Problem(String cause, String fix) {}

    public Signing {
        schemes = List.copyOf(schemes);
        signers = List.copyOf(signers);
        problems = List.copyOf(problems);
        unverified = List.copyOf(unverified);
    }

    public boolean verified() {
        return problems.isEmpty();
    }

    public List<Signer> counting() {
        return signers.stream().filter(Signer::counts).toList();
    }
}
