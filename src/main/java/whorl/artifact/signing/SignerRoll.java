package whorl.artifact.signing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import whorl.artifact.cert.EncodedCertificate;
import whorl.model.Signing;

/** Collects which certificate signs on which Android versions, and words the result. */
final class SignerRoll {
    private record Span(int from, int to) {}

    private final int minSdk;
    private final Map<EncodedCertificate, Span> current = new LinkedHashMap<>();
    private final Set<EncodedCertificate> oldest = new LinkedHashSet<>();
    private final Set<EncodedCertificate> past = new LinkedHashSet<>();

    SignerRoll(int minSdk) {
        this.minSdk = minSdk;
    }

    void signs(EncodedCertificate certificate, int from, int to) {
        current.merge(
                certificate,
                new Span(from, to),
                (a, b) -> new Span(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())));
    }

    /** The lineage that some supported version sees, oldest first. */
    void descendsFrom(List<EncodedCertificate> lineage) {
        if (!lineage.isEmpty()) {
            oldest.add(lineage.get(0));
        }
        for (int i = lineage.size() - 1; i >= 0; i--) {
            past.add(lineage.get(i));
        }
    }

    List<Signing.Signer> signers() {
        List<Signing.Signer> signers = new ArrayList<>();
        current.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().to()))
                .forEach(entry ->
                        signers.add(new Signing.Signer(entry.getKey().summary(), true, use(entry.getValue()))));
        for (EncodedCertificate certificate : past) {
            if (!current.containsKey(certificate)) {
                boolean first = oldest.contains(certificate);
                signers.add(new Signing.Signer(
                        certificate.summary(),
                        first,
                        first ? "the oldest key of the lineage" : "an earlier key of the lineage"));
            }
        }
        return signers;
    }

    private String use(Span span) {
        boolean always = span.from() <= minSdk && span.to() == AndroidVersions.NO_END;
        return "signs on "
                + (always ? "every supported Android version" : AndroidVersions.range(span.from(), span.to()));
    }
}
