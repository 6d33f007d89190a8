package whorl.artifact;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.artifact.android.AppManifest;
import whorl.model.Certificate;
import whorl.model.Progress;
import whorl.model.Signing;
import whorl.model.Texts;

/** Verifies each APK of a set, and that they belong together. */
final class SplitSigning {
    private static final int SPLITS_FROM = 21;
    private static final int MOST_PROBLEMS = 10;

    private record Verified(Apk apk, Signing signing) {
        Set<Certificate> signers() {
            return Set.copyOf(
                    signing.counting().stream().map(Signing.Signer::certificate).toList());
        }
    }

    private final Apk base;
    private final AppManifest manifest;
    private final List<Apk> apks;

    /** With the base's manifest, resolved. */
    SplitSigning(Apk base, AppManifest manifest, List<Apk> apks) {
        this.base = base;
        this.manifest = manifest;
        this.apks = apks.stream()
                .sorted(Comparator.comparing(apk -> !apk.equals(base)))
                .toList();
    }

    Signing verify(@Nullable Integer minSdkOverride, Progress progress) {
        long total = apks.stream().mapToLong(apk -> apk.zip().source().size()).sum();
        long hashed = 0;
        List<Verified> all = new ArrayList<>();
        for (Apk apk : apks) {
            long before = hashed;
            long size = apk.zip().source().size();
            all.add(new Verified(
                    apk,
                    apk.verify(
                            manifest,
                            requireNonNullElse(minSdkOverride, minSdk(apk)),
                            (done, whole) -> progress.report(
                                    before + (long) ((double) done / Math.max(1, whole) * size), total))));
            hashed += size;
        }
        List<Verified> bases = all.stream().filter(one -> one.apk().isBase()).toList();
        Map<Certificate, Signing.Signer> signers = new LinkedHashMap<>();
        bases.forEach(one -> one.signing()
                .signers()
                .forEach(signer ->
                        signers.merge(signer.certificate(), signer, (first, next) -> first.counts() ? first : next)));
        return new Signing(
                all.stream()
                        .flatMap(one -> one.signing().schemes().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                List.copyOf(signers.values()),
                all.stream()
                        .flatMap(one -> problems(one, bases).stream())
                        .limit(MOST_PROBLEMS)
                        .toList(),
                all.stream()
                        .flatMap(one -> one.signing().unverified().stream())
                        .distinct()
                        .toList());
    }

    /** A split is only ever installed beside a base, and often states no level of its own. */
    private int minSdk(Apk apk) {
        int own = (apk.equals(base) ? manifest : apk.bare()).sdk().min();
        return apk.isBase()
                ? own
                : Math.max(own, Math.max(SPLITS_FROM, manifest.sdk().min()));
    }

    private List<Signing.Problem> problems(Verified one, List<Verified> bases) {
        String name = Texts.quote(one.apk().name());
        List<Signing.Problem> problems = new ArrayList<>();
        one.signing()
                .problems()
                .forEach(problem -> problems.add(new Signing.Problem(name + ": " + problem.cause(), problem.fix())));
        difference(one, bases)
                .ifPresent(difference -> problems.add(new Signing.Problem(
                        name + " " + difference + ", so it does not belong with " + Texts.quote(base.name())
                                + " and Android refuses the set.",
                        "Make all APKs of the set in one run, from one bundle and with one key.")));
        return problems;
    }

    private Optional<String> difference(Verified one, List<Verified> bases) {
        AppManifest own = one.apk().bare();
        if (!own.packageName().equals(base.bare().packageName())) {
            return Optional.of("has the package " + Texts.quote(own.packageName()));
        }
        // Asset packs that are fetched later carry no version.
        boolean versionless = own.versionCode() == 0 && one.apk().name().startsWith("asset-slices/");
        if (own.versionCode() != base.bare().versionCode() && !versionless) {
            return Optional.of("has version code " + own.versionCode());
        }
        Verified main = bases.get(0);
        if (!one.signing().verified() || !main.signing().verified()) {
            return Optional.empty();
        }
        // After a rotation, the variants for older Android versions know only the older key.
        boolean same = one.apk().isBase()
                ? !Collections.disjoint(one.signers(), main.signers())
                : bases.stream().anyMatch(variant -> variant.signers().equals(one.signers()));
        return same ? Optional.empty() : Optional.of("is signed with a different key");
    }
}
